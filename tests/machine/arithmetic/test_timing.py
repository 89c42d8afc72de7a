"""The estimate of a run's time in 1964."""

import pytest

from facom202.machine.timing import describe, estimate_seconds


@pytest.mark.parametrize(
    ("kind", "cycles"),
    [("real add/subtract", 4), ("real multiply", 44), ("integer divide", 161), ("assignments", 8)],
)
def test_the_pc1s_cycles_at_66_khz(kind, cycles):
    assert estimate_seconds({kind: 66_000}) == cycles


def test_times_add_up_and_the_devices_are_left_out():
    counts = {"real multiply": 1500, "jumps": 16_500, "cards read": 9, "peak words of data": 99}
    assert estimate_seconds(counts) == 2


@pytest.mark.parametrize(
    ("seconds", "words"),
    [
        (0, "less than a millisecond"),
        (0.0034, "about 0.003 seconds"),
        (0.97, "about 1 second"),
        (27, "about 30 seconds"),
        (119, "about 100 seconds"),
        (120, "about 2 minutes"),
        (2500, "about 40 minutes"),
        (30_000, "about 8 hours"),
        (1e6, "about 10 days"),
        (1e11, "about 3,000 years"),
    ],
)
def test_one_significant_figure(seconds, words):
    assert describe(seconds) == words
