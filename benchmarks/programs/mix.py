from math import atan, cos, exp, log, sin, sqrt

T = 0.499975


def relax(v):
    for _ in range(6):
        v[0] = (v[0] + v[1] + v[2] - v[3]) * T
        v[1] = (v[0] + v[1] - v[2] + v[3]) * T
        v[2] = (v[0] - v[1] + v[2] + v[3]) * T
        v[3] = (v[1] + v[2] + v[3] - v[0]) / 2.0


def blend(a, b):
    a = T * (a + b)
    b = T * (a + b)
    return (a + b) / 2.0


def main():
    for _ in range(200):
        e = [1.0, -1.0, -1.0, -1.0]
        for _ in range(140):
            relax(e)
        j = 1
        for _ in range(3000):
            j = 2 if j == 1 else 3
            j = 0 if j > 2 else 1
        k = 1
        for i in range(1, 2001):
            k = (k * 7 + i) - (k * 7 + i) // 1009 * 1009
        x = y = 0.5
        for _ in range(300):
            x = T * atan(2.0 * sin(x) * cos(x) / (cos(x + y) + 1.0))
        for _ in range(3000):
            z = blend(1.0, y)
        y = 0.75
        for _ in range(900):
            y = sqrt(exp(log(y) / 0.50025))
    print(k, e[3] + x + y + z)


main()
