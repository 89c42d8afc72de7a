#include <stdio.h>

enum { n = 100000 };
static long flags[n + 1];

int main(void) {
  long count = 0;
  for (int rep = 0; rep < 50; rep++) {
    count = 0;
    for (long i = 2; i <= n; i++) flags[i] = 1;
    for (long i = 2; i <= n; i++)
      if (flags[i] == 1) {
        count++;
        for (long j = i + i; j <= n; j += i) flags[j] = 0;
      }
  }
  printf("%ld\n", count);
}
