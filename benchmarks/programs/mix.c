#include <math.h>
#include <stdio.h>

double t = 0.499975, x, y, z, e[4];
long j, k;

static void relax(double *v) {
  for (int n = 0; n < 6; n++) {
    v[0] = (v[0] + v[1] + v[2] - v[3]) * t;
    v[1] = (v[0] + v[1] - v[2] + v[3]) * t;
    v[2] = (v[0] - v[1] + v[2] + v[3]) * t;
    v[3] = (v[1] + v[2] + v[3] - v[0]) / 2.0;
  }
}

static void blend(double a, double b, double *c) {
  a = t * (a + b);
  b = t * (a + b);
  *c = (a + b) / 2.0;
}

int main(void) {
  for (int pass = 0; pass < 200; pass++) {
    e[0] = 1.0;
    e[1] = e[2] = e[3] = -1.0;
    for (int i = 0; i < 140; i++) relax(e);
    j = 1;
    for (int i = 0; i < 3000; i++) {
      j = j == 1 ? 2 : 3;
      j = j > 2 ? 0 : 1;
    }
    k = 1;
    for (int i = 1; i <= 2000; i++) k = (k * 7 + i) % 1009;
    x = y = 0.5;
    for (int i = 0; i < 300; i++) x = t * atan(2.0 * sin(x) * cos(x) / (cos(x + y) + 1.0));
    for (int i = 0; i < 3000; i++) blend(1.0, y, &z);
    y = 0.75;
    for (int i = 0; i < 900; i++) y = sqrt(exp(log(y) / 0.50025));
  }
  printf("%ld %.12g\n", k, e[3] + x + y + z);
}
