"""What a run can say of itself when it is paused or interrupted, or its time is up."""

import time

import pytest
from running import run

import facom202
from algol60.runtime import guards


def test_an_observer_can_see_the_variables_in_scope():
    seen = {}

    class Looking(facom202.Observer):
        def statement(self, position):
            seen[position.text] = self.variables()

    text = """begin integer i; real n; array a[1:2];
      procedure p(n); value n; integer n; if n < 3 then p(n + 1) else crlf;
      i := 4; a[2] := 0.5; p(1)
    end"""
    run(text, observer=Looking())
    assert seen["i := 4"] == [("i", "0"), ("n", "0"), ("a[1:2]", "(0, 0)")]
    assert seen["crlf"] == [("n", "3"), ("i", "4"), ("a[1:2]", "(0, 0.5)")]
    assert Looking().variables() == []


def test_time_that_was_spent_before_counts_against_the_limit():
    with pytest.raises(guards.TimeUp), guards.time_limit(600, started=time.monotonic() - 600):
        for _ in range(1000):
            time.sleep(0.01)
