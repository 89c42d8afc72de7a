"""A job's moves between the engines, which must not show."""

import gc
import io
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from native.both import agreed, move_at_once, visible
from running import COMMAND, hearing_ctrl_c, run

from algol60.native import machine_code
from algol60.runtime import guards
from facom202.jobs import engines, journal
from facom202.support import extras

WORK = "for i := 1 step 1 until 1000000 do k := i - k"
DIALOGUE = f"""begin integer i, k, n;
  ask: outstring(1, "number? "); ininteger(0, n); outinteger(1, n); sense(1, skip); {WORK};
  skip: outinteger(1, k ÷ n); crlf; if n < 3 then go to ask
end"""


class Typist(io.RawIOBase):
    """A stream that gives a line at a time, and notes everything that a user would see."""

    def __init__(self, lines):
        self.lines, self.seen = list(lines), []

    def read(self, size):
        self.seen.append("<reading>")
        if isinstance(line := self.lines.pop(0), OSError):
            raise line
        return line.encode()


def conversation(lines, **options):
    typist = Typist(lines)
    result = run(
        DIALOGUE,
        tape=typist,
        paper=typist.seen.append,
        before_wait=lambda: typist.seen.append("<waiting>"),
        **options,
    )
    return (typist.seen, visible(result)), result.engine


@pytest.mark.parametrize(
    ("lines", "last"),
    [
        (["1\n", "3\n"], "native"),
        (["1\n", "0\n"], "python"),
        (["1\n", "x\n"], "python"),
        (["1\n", OSError("unplugged")], "python"),
    ],
)
def test_nothing_is_asked_for_or_printed_twice(lines, last, monkeypatch):
    move_at_once(monkeypatch)
    expected, _ = conversation(lines, engine="python")
    assert conversation(lines, engine="auto") == (expected, last)


def test_a_move_can_come_at_any_point_of_the_printing(monkeypatch):
    move_at_once(monkeypatch)
    text = "begin integer i; for i := 1 step 1 until 9000 do outinteger(1, i) end"
    paper = []

    def slowly(text):
        time.sleep(0)
        paper.append(text)

    assert run(text, paper=slowly).engine == "native"
    assert "".join(paper).split() == [str(number) for number in range(1, 9001)]


def test_a_move_gives_another_system_its_data_and_settings_afresh(monkeypatch):
    move_at_once(monkeypatch)
    text = """T; "BEGIN" "INTEGER" I, K, N; "READ" N; "PRINT" N; SAMELINE; DIGITS(1);
      "FOR" I := 1 "STEP" 1 "UNTIL" 1000000 "DO" K := I - K; "READ" N; "PRINT" N "END";
      7 8"""
    result = run(text)
    assert (result.printout, result.engine) == ("\n      7 8\n", "native")


def test_a_switch_is_read_as_it_was_the_first_time():
    on_jump = set()
    text = """begin integer n;
      again: n := n + 1; sense(1, out); outinteger(1, n); go to again;
      out: n := 1 ÷ (n - n) end"""

    def operator(printed):
        if "3" in printed:
            on_jump.add(1)

    result = run(text, engine="native", jump=on_jump, paper=operator)
    assert "n = 4" in result.messages


def test_a_clock_is_read_as_it_was_the_first_time():
    text = "begin real t; t := cputime; printreal(10, t); t := 1 / (t - t) end"
    result = run(text, engine="native")
    assert f"t = {float(result.printout):.10g}" in result.messages


def test_a_job_that_reads_more_than_the_journal_holds_goes_on_in_python(monkeypatch):
    move_at_once(monkeypatch)
    monkeypatch.setattr(journal, "JOURNAL_BYTES", 150)
    lines = ["1\n", "2\n", "3\n"]
    expected = conversation(lines, engine="python", jump=[1])
    assert conversation(lines, engine="native", jump=[1]) == expected


def test_a_program_that_cannot_be_compiled_runs_in_python(monkeypatch):
    def broken():
        raise OSError("cannot allocate executable memory")

    monkeypatch.setattr(machine_code.llvm, "check_jit_execution", broken)
    assert agreed("begin outinteger(1, 7) end").engine == "python"


@pytest.mark.parametrize("option", [{"stats": True}, {"audit": True}, {"optimise": False}])
def test_a_watched_run_stays_in_python(option):
    assert run("begin crlf end", engine="native", **option).engine == "python"


def test_without_the_extra_only_native_is_refused(monkeypatch):
    move_at_once(monkeypatch)
    monkeypatch.setitem(extras.LIBRARIES, "native", "no_such_library")
    result = run(f"begin integer i, k; {WORK}; outinteger(1, k) end")
    assert (result.printout, result.engine) == ("500000\n", "python")
    with pytest.raises(ImportError, match=r"facom202\[native\].*install no_such_library"):
        run("begin end", engine="native")


def test_another_kind_of_computer_is_told_so(monkeypatch):
    monkeypatch.setattr(engines, "_is_supported", lambda: False)
    with pytest.raises(ImportError, match="needs Linux or macOS"):
        run("begin end", engine="native")


def test_a_short_job_does_not_load_llvm():
    script = (
        "import sys, facom202; facom202.run('flash.alg', decks=['ethylene.crd']);"
        "print([name for name in sys.modules if 'llvm' in name or 'native.' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"


@pytest.mark.slow
def test_a_job_that_mostly_prints_stays_in_python():
    text = "begin integer i; for i := 1 step 1 until 300000 do outstring(1, 'a') end"
    assert run(text).engine == "python"


ENDLESS = {
    "loop": "for k := 1 while true do i := 7",
    "jump": "L: i := 7; go to L",
    "calls": "i := 7; twice(60)",
    "switch": "i := 7; M: go to s[1]",
}


def endless(kind, first=""):
    return f"""begin integer i, k; switch s := if i > 0 then M else M;
      procedure twice(n); value n; integer n; if n > 0 then begin twice(n - 1); twice(n - 1) end;
      {first}; outstring(1, "started");
      {ENDLESS[kind]};
      {"" if kind == "switch" else "M:"} end"""


def stopped_once_started(text, limit):
    """On a busy computer, the first limit may pass before the program gets going."""
    result = run(text, engine="native", time_limit=limit)
    if result.printout == "started\n" or limit > 30:
        return limit, result
    return stopped_once_started(text, 3 * limit)


@pytest.mark.parametrize(
    "kind", [pytest.param(each, marks=[pytest.mark.slow] * (each != "loop")) for each in ENDLESS]
)
def test_the_time_limit_stops_native_code_in_any_thread_with_a_postmortem(kind):
    with ThreadPoolExecutor() as pool:
        limit, result = pool.submit(stopped_once_started, endless(kind), 0.4).result()
    assert (result.ending, result.engine) == ("stopped", "native")
    assert f"alarm: the time limit of {limit:g} s was reached" in result.messages
    assert "i = 7" in result.messages


@pytest.mark.slow
def test_the_time_limit_names_a_place_that_python_would_take_long_to_reach():
    text = endless("loop", first=WORK.replace("1000000", "30000000"))
    [alarm] = stopped_once_started(text, 1)[1].diagnostics
    assert (alarm.position.line, alarm.notes) == (4, ())


@pytest.mark.parametrize(
    "statement", [ENDLESS["loop"], pytest.param("ininteger(0, i)", marks=pytest.mark.slow)]
)
def test_ctrl_c_stops_native_code_and_says_where(statement, tmp_path):
    program = tmp_path / "endless.alg"
    program.write_text(f'begin integer i, k; outstring(1, "started\\n");\n{statement} end')
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    command = [*COMMAND, "run", "--engine", "native", str(program)]
    with subprocess.Popen(command, text=True, **pipes, **hearing_ctrl_c()) as process:
        assert process.stdout.readline() == "started\n"
        time.sleep(0.2)
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 130
        assert process.stdout.read() == ""
        assert "endless.alg:2:" in process.stderr.read()


def test_two_native_runs_share_a_process():
    """Each waits in the middle for the other."""
    meeting = threading.Barrier(2, timeout=60)

    def job(step):
        paper = []

        def meet(text):
            paper.append(text)
            meeting.wait()

        text = f"""begin integer i; own integer k; procedure add; k := k + {step};
          for i := 1, 2, 3 do begin add; outinteger(1, k) end end"""
        return run(text, engine="native", paper=meet).engine, "".join(paper)

    with ThreadPoolExecutor() as pool:
        assert list(pool.map(job, [1, 10])) == [("native", "1 2 3\n"), ("native", "10 20 30\n")]


def test_a_time_limit_that_python_drops_is_sent_again():
    caught = []
    with pytest.raises(guards.TimeUp), guards.time_limit(0.01):
        try:
            while not time.sleep(0.001):
                pass
        except guards.TimeUp:
            caught.append("the first")
        for _ in range(3000):
            time.sleep(0.01)
    assert caught


def test_a_time_limit_waits_for_a_finaliser():
    finalised = []

    class Slow:
        def __del__(self):
            for _ in range(30):
                time.sleep(0.01)
            finalised.append(True)

    with pytest.raises(guards.TimeUp), guards.time_limit(0.2):
        Slow()
        for _ in range(3000):
            time.sleep(0.01)
    assert finalised


def test_a_run_leaves_nothing_of_llvm_to_the_collector():
    def objects():
        return sum(isinstance(each, machine_code.llvm.ffi.ObjectRef) for each in gc.get_objects())

    before = objects()
    assert run("begin crlf end", engine="native").engine == "native"
    assert objects() <= before


def test_a_time_limit_that_falls_while_a_run_unwinds_leaves_no_watcher_behind():
    """Nothing interrupts the unwinding of deep recursion, nor a power, until `__exit__` begins."""
    threads, exponent = threading.active_count(), 2_000_000
    with pytest.raises(TypeError), guards.time_limit(0.2):
        (7**exponent)[0]
    assert threading.active_count() == threads


@pytest.mark.slow
def test_a_time_limit_that_falls_as_a_thread_starts_does_not_hang():
    script = """if True:
        import sys, facom202
        endless = facom202.MemoryFile("p.alg", "begin L: go to L end")
        facom202.run(endless, time_limit=0.05)
        sys.setswitchinterval(1e-5)
        for step in range(1000):
            assert facom202.run(endless, time_limit=0.0005 + step % 200 * 2e-5).exit_status == 4
    """
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")
