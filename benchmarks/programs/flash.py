"""flash.alg with switches 2 and 3 on jump, defects included, for a deck that converges."""

import sys


def polynomials(rows, t):
    values, slopes = [], []
    for row in rows:
        value = slope = row[-1]
        for power in range(len(row) - 2, -1, -1):
            value = value * t + row[power]
            if power:
                slope = slope * t + value
        values.append(value)
        slopes.append(slope)
    return values, slopes


def within(low, high, new, old):
    return (low + old) / 2 if new < low else (high + old) / 2 if new > high else new


def root(low, high, rows, feed, error, bubble):
    t, passes = (low + high) / 2, 0
    while True:
        passes += 1
        k, dk = polynomials(rows, t)
        terms = list(zip(feed, k, dk, strict=True))
        f = sum(z * k if bubble else z / k for z, k, _ in terms) - 1
        if abs(f) < error:
            return t, passes
        slope = sum(z * dk if bubble else -z * dk / (k * k) for z, k, dk in terms)
        t = within(low, high, t - f / slope, t)


def real(digits, *values):
    return "".join(f"{value: .{digits - 1}E}  " for value in values)


def show(first, x, second, y, third, count):
    print(f"{first}{real(5, x)}{second}{real(5, y)}{third}{count:3}")


def case(numbers):
    count, n, m, _, _, last = (int(next(numbers)) for _ in range(6))
    flow, error, l1, u1, l2, u2 = (float(next(numbers)) for _ in range(6))
    ae, a, b1, b2 = (
        [[float(next(numbers)) for _ in range(degree + 1)] for _ in range(count)]
        for degree in (n, n, m, m)
    )
    feed = [float(next(numbers)) for _ in range(count)]
    print(f"Flash calculation\nFeed={real(5, flow)}error{real(2, error)}\nXe")
    for i, z in enumerate(feed, 1):
        print(f"{i:3}  {real(3, z)}")
    print(f"L1, U1, L2, U2\n{real(3, l1, u1, l2, u2)}\n")
    t, passes = root(l1, u1, ae, feed, error, True)
    he = sum(z * h for z, h in zip(feed, polynomials(b1, t)[0], strict=True))
    show("T of Tank=", t, "Enthalpy/unit", he, "iteration no=", passes)
    print("Tb.p. & Td.p. calculation")
    tb, _ = root(l1, u1, a, feed, error, True)
    td, passes = root(l2, u2, a, feed, error, False)
    show("Tb=", tb, "Td=", td, ",", passes)
    t, g, passes = (tb + td) / 2, 0.0, 0
    parts = range(count)
    while True:
        passes += 1
        (k, dk), (h, dh), (v, dv) = (polynomials(rows, t) for rows in (a, b1, b2))
        w = [(k[i] - 1) * g + 1 for i in parts]
        x = [feed[i] / w[i] for i in parts]
        y = [x[i] * k[i] for i in parts]
        f0 = sum(y) - 1
        f1 = sum(v[i] * feed[i] - (1 - g) * (v[i] - h[i]) * x[i] for i in parts) / he - 1
        if abs(f0) < error or abs(f1) < error:
            break
        f0_g = sum(y[i] * (1 - k[i]) / w[i] for i in parts)
        f0_t = (1 - g) * sum(x[i] * dk[i] / w[i] for i in parts)
        f1_g = sum((v[i] - h[i]) * y[i] / w[i] for i in parts) / he
        f1_t = sum(feed[i] * dv[i] - (1 - g) * (dv[i] - dh[i]) * x[i] for i in parts)
        f1_t = (f1_t - g * f0_t) / he
        dt = (f0 * f1_g - f1 * f0_g) / (f0_g * f1_t - f0_t * f1_g)
        t, g = within(tb, td, t + dt, t), within(0.0, 1.0, g - (f0 + f0_t * dt) / f0_g, g)
    show("T=", t, "G=", g, "iteration no", passes)
    vapour, liquid = flow * g, flow * (1 - g)
    show("L=", liquid, "V=", vapour, ",", passes)
    print("Fxi Li Vi Xi Yi")
    for i in parts:
        print(f"{i + 1:3}  {real(5, flow * feed[i], liquid * x[i], vapour * y[i], y[i], x[i])}")
        vapour = x[i]
    return last


def main():
    with open(sys.argv[1]) as deck:
        numbers = iter(deck.read().split())
    while not case(numbers):
        pass


main()
