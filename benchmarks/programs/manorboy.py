import sys

sys.setrecursionlimit(10**6)  # CPython 3.11+: pure-Python calls use no C stack


def A(k, x1, x2, x3, x4, x5):
    def B():
        nonlocal k
        k -= 1
        return A(k, B, x1, x2, x3, x4)

    return x4() + x5() if k <= 0 else B()


for m in (15, 16, 17):
    for _ in range(1):
        r = A(m, lambda: 1, lambda: -1, lambda: -1, lambda: 1, lambda: 0)
    print(r, end=" ")
print()
