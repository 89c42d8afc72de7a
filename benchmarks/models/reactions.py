import re
from pathlib import Path

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares

lists = re.findall(r"(?m)^\w+ = \((.*)\)$", Path(__file__).with_suffix(".eqs").read_text())
times, *seen = np.array([each.split(",") for each in lists], dtype=float)


def misfits(k):
    def rates(_, y):
        forward = k[0] * y[0] ** 2
        return [k[1] * y[1] - forward, forward - (k[1] + k[2]) * y[1]]

    course = solve_ivp(rates, [0, 1], [1, 0], t_eval=times, rtol=1e-8, atol=1e-10)
    return (course.y - seen).ravel()


for number, k in enumerate(least_squares(misfits, [1, 1, 1], bounds=(0, 100)).x, 1):
    print(f"k{number} {k}")
