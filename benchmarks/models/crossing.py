from math import exp

from scipy.optimize import fsolve


def misfits(unknowns):
    x, y = unknowns
    return [x * x + y * y - 4, exp(x) + y - 1]


x, y = fsolve(misfits, [-1, 1])
print(f"x {x}\ny {y}")
