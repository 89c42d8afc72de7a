import ast
import io
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from running import run

import facom202
from facom202 import MemoryFile

SENSE = "begin sense(2, out); printstring('ignore'); out: end"
ECHO = "begin real x; READREAL(x); printreal(2, x) end"


def test_the_public_names_are_few():
    assert sorted(facom202.__all__) == [
        *("Diagnostic", "FlashResult", "MemoryFile", "Observer", "Result", "Solution"),
        *("UnreadableFile", "check", "flash", "run", "solve"),
    ]
    assert all(callable(getattr(facom202, name)) for name in facom202.__all__)


def test_a_result_says_how_the_run_ended():
    endings = [
        run(text) for text in ("begin end", "begin x end", "begin crlf; printreal(1, 1 / 0) end")
    ]
    assert [(each.ending, each.exit_status, each.printout) for each in endings] == [
        ("finished", 0, ""),
        ("rejected", 3, ""),
        ("stopped", 4, "\n"),
    ]
    alarm = endings[2].diagnostics[0]
    assert (alarm.severity, alarm.message) == ("alarm", "division by zero")
    assert (alarm.position.line, alarm.position.column) == (1, 28)


def test_input_comes_from_a_path_from_memory_or_from_a_stream(tmp_path):
    path = tmp_path / "one.crd"
    path.write_text("1.5\n")
    for given in (
        {"decks": [path]},
        {"decks": str(path)},
        {"decks": [MemoryFile("m", "1.5")]},
        {"tape": path},
        {"tape": MemoryFile("m", b"1.5")},
        {"tape": io.BytesIO(b"1.5")},
    ):
        assert run(ECHO, **given).printout == " 1.5E+00\n"
    assert run(ECHO).ending == "stopped"


def test_switches_are_read_at_each_sense():
    assert run(SENSE).printout == "ignore\n"
    assert run(SENSE, jump=[2]).printout == ""
    jump, paper = set(), []

    def flip_after_three(text):
        paper.append(text)
        if len(paper) == 3:
            jump.add(2)

    run("begin L: sense(2, out); crlf; go to L; out: end", jump=jump, paper=flip_after_three)
    assert paper == ["\n"] * 3


@pytest.mark.parametrize(
    "options",
    [
        {"jump": [9]},
        {"jump": "2"},
        {"arithmetic": "decimal"},
        {"array_order": "sideways"},
        {"dialect": "fortran"},
        {"encoding": "klingon"},
        {"time_limit": 0},
        {"decks": ["ethylene.crd"], "tape": "ethylene.crd"},
    ],
)
def test_a_bad_argument_is_a_value_error(options):
    with pytest.raises(ValueError, match=r"switch|unknown|limit|both"):
        facom202.run("hello.alg", **options)


def test_a_missing_file_is_named():
    with pytest.raises(facom202.UnreadableFile, match=r"did you mean the bundled ethylene\.crd"):
        facom202.run("flash.alg", decks=["ethylen.crd"])
    with pytest.raises(facom202.UnreadableFile, match=r"did you mean the bundled flash\.alg"):
        facom202.run("flash")


def test_an_interrupted_run_keeps_its_printout():
    class Impatient(facom202.Observer):
        def stored(self, position, name, value):
            raise KeyboardInterrupt

    result = run("begin real x; printstring('so far'); x := 1 end", observer=Impatient())
    assert (result.ending, result.exit_status, result.printout) == ("interrupted", 130, "so far\n")


def test_machines_in_one_process_do_not_disturb_one_another():
    limit = sys.getrecursionlimit()

    def job(number):
        text = f"""begin integer procedure depth(n); value n; integer n;
            depth := if n = 0 then 0 else depth(n - 1) + 1;
            outinteger(1, depth({number * 5000})); outreal(1, 1 / 3) end"""
        return run(text, arithmetic=("facom202", "ieee")[number % 2]).printout

    with ThreadPoolExecutor(4) as threads:
        printouts = list(threads.map(job, range(8)))
    thirds = ("0.3333333333", "0.333333333333")
    assert printouts == [f"{number * 5000} {thirds[number % 2]}\n" for number in range(8)]
    assert sys.getrecursionlimit() == limit


def test_the_language_knows_nothing_of_the_machine():
    import algol60

    sources = list(Path(algol60.__file__).parent.rglob("*.py"))
    assert sources
    assert [each for each in sources if "facom202" in each.read_text(encoding="utf-8")] == []


def test_the_time_limit_covers_compiling():
    long_program = "begin integer i; " + "i := i + 1; " * 80_000 + "crlf end"
    result = run(long_program, time_limit=0.01)
    assert (result.exit_status, result.printout) == (4, "")
    assert result.messages == "alarm: the time limit of 0.01 s was reached while compiling\n"


def test_no_two_classes_of_facom202_share_a_name():
    sources = Path(facom202.__file__).parent.rglob("*.py")
    names = [
        node.name
        for source in sources
        for node in ast.parse(source.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef)
    ]
    assert "Solution" in names
    assert {name for name in names if names.count(name) > 1} == set()
