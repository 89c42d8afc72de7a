"""Functions that Python's math module lacks: the logarithmic mean, its inverse, and Student's t."""

import math

from facom202.support.roots import bisect


def log_mean(a: float, b: float) -> float:
    """The logarithmic mean, which is a where a = b, and 0 where either is 0."""
    if a == b or a == 0 or b == 0:
        return a if a == b else 0.0
    if (a < 0) != (b < 0):
        raise ValueError
    if abs(a - b) < abs(b) / 2:
        return (a - b) / math.log1p((a - b) / b)
    return (a - b) / (math.log(abs(a)) - math.log(abs(b)))


def sum_of_ends(a: float, b: float, mean: float) -> float:
    """The larger of a and b, plus the other end that would give that logarithmic mean."""
    end = a if abs(a) > abs(b) else b
    ratio = mean / end
    if ratio < 0:
        raise ValueError
    if ratio < 1 / 700:
        return end
    # The mean of 1 and exp(u) is convex in u, even on a scale of logarithms, so Newton's is safe.
    u = 2 * math.log(ratio) if ratio > 0.3 else -1 / ratio
    for _ in range(12):
        slope = 1 / -math.expm1(-u) - 1 / u if abs(u) > 1e-4 else 0.5
        u -= math.log(log_mean(1.0, math.exp(u)) / ratio) / slope
    return end * (1 + math.exp(u))


def student_quantile(share: float, freedom: int) -> float:
    """The t within which that share of Student's distribution lies, on both sides of 0."""

    def within(angle: float) -> float:
        # For whole degrees of freedom it is a finite series in the cosine of arctan(t/√freedom).
        is_odd, square = freedom % 2, math.cos(angle) ** 2
        series, term = 0.0, math.cos(angle) if is_odd else 1.0
        for power in range(is_odd, freedom - 1, 2):
            series, term = series + term, term * square * (power + 1) / (power + 2)
        series *= math.sin(angle)
        return (angle + series) * 2 / math.pi if is_odd else series

    return math.sqrt(freedom) * math.tan(bisect(lambda x: within(x) - share, 0, math.pi / 2))
