#include <stdio.h>

static long i, j;

static double sum(long *k, long lo, long hi, double (*term)(void)) {
  double s = 0.0;
  for (*k = lo; *k <= hi; ++*k) s += term();
  return s;
}

static double inner(void) { return 1.0 / (i + j); }
static double outer(void) { return sum(&j, 1, 2500, inner); }

int main(void) { printf("%.12g\n", sum(&i, 1, 2500, outer)); }
