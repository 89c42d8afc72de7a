#include <stdio.h>

enum { n = 220 };
double a[n][n], b[n][n], c[n][n];

int main(void) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      a[i][j] = (i + j + 2) * 0.5;
      b[i][j] = (i - j + 1) * 0.25;
    }
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      double s = 0.0;
      for (int k = 0; k < n; k++) s += a[i][k] * b[k][j];
      c[i][j] = s;
    }
  double t = 0.0;
  for (int i = 0; i < n; i++) t += c[i][i];
  printf("%.12g\n", t);
}
