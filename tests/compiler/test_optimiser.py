"""No optimisation may change a bit of a result, nor the place and the cause of an alarm."""

import pytest
from random_programs import Generator
from running import printout, run

import facom202


def outcome(text, **options):
    result = run(text, **options)
    # The variables shown after an alarm may differ, where an inlined body has its own copies.
    alarms = [
        (each.message, each.position[1:]) for each in result.diagnostics if each.severity == "alarm"
    ]
    return result.ending, result.printout, alarms


@pytest.mark.parametrize("batch", range(12))
def test_random_programs_do_the_same_however_they_are_compiled(batch):
    arithmetic = ("facom202", "facom202", "ieee", "truncate")[batch % 4]
    endings = []
    for seed in range(batch * 20, batch * 20 + 20):
        text = Generator(seed).program()
        plain = outcome(text, arithmetic=arithmetic, optimise=False)
        assert outcome(text, arithmetic=arithmetic) == plain, text
        if seed % 4 == 0:
            watched = {"audit": True, "stats": True, "observer": facom202.Observer()}
            assert outcome(text, arithmetic=arithmetic, **watched) == plain, text
        endings.append(plain[0])
    assert "rejected" not in endings
    assert endings.count("finished") >= 5


JENSEN = """begin integer i, j; array a[1:3];
  real procedure sum(k, n, term); value n; integer k, n; real term;
  begin real s; for k := 1 step 1 until n do s := s + term; sum := s end;
  printreal(3, sum(i, 3, sum(j, 4, a[j])))
end"""


def test_an_alarm_in_an_inlined_procedure_has_the_same_chain_of_calls():
    fast, plain = run(JENSEN), run(JENSEN, optimise=False)
    assert "a[4] is outside a[1:3]" in fast.messages
    assert fast.messages.count("in 'sum', called here") == 2
    assert fast.messages == plain.messages


def test_a_procedure_that_is_never_called_may_reuse_the_controlled_variable():
    text = """begin integer i;
      for i := 1 step 1 until 2 do
      begin procedure idle; for i := 1 step 1 until 9 do ; outinteger(1, i) end
    end"""
    assert printout(text) == "1 2\n"


def test_a_limit_that_a_name_parameter_changes_is_read_afresh():
    text = """begin integer n;
      procedure count(last); integer last;
      begin integer i; for i := 1 step 1 until n do begin last := 2; outinteger(1, i) end end;
      n := 9; count(n)
    end"""
    assert printout(text) == "1 2\n"
