#include <stdio.h>
#include <sys/resource.h>

/* A parameter called by name: a constant, or B in the activation that it belongs to. */
typedef struct Name {
  long (*get)(struct Name *);
  long k;
  struct Name *x1, *x2, *x3, *x4;
} Name;

static long B(Name *b);

static long A(long k, Name *x1, Name *x2, Name *x3, Name *x4, Name *x5) {
  Name b = {B, k, x1, x2, x3, x4};
  if (k > 0) return B(&b);
  long first = x4->get(x4);
  return first + x5->get(x5);
}

static long B(Name *b) { return A(--b->k, b, b->x1, b->x2, b->x3, b->x4); }
static long constant(Name *name) { return name->k; }

int main(void) {
  struct rlimit stack;
  getrlimit(RLIMIT_STACK, &stack);
  stack.rlim_cur = stack.rlim_max;
  setrlimit(RLIMIT_STACK, &stack);
  Name one = {constant, 1}, minus_one = {constant, -1}, zero = {constant, 0};
  for (long m = 15; m <= 17; m++) {
    long r = 0;
    for (int rep = 0; rep < 1; rep++) r = A(m, &one, &minus_one, &minus_one, &one, &zero);
    printf("%ld ", r);
  }
  printf("\n");
}
