"""The real command, in a process of its own."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from running import COMMAND, command, hearing_ctrl_c

from facom202.support.files import bundled_files, bundled_folder

REFERENCE = Path(bundled_folder("programs"), "expected", "flash")
FLASH = ("run", "flash.alg", "--deck", "ethylene.crd")
ENDLESS = "begin L: printstring('again'); crlf; go to L end"

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def written(text, name="p.alg"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def started(*arguments):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *arguments], **pipes, **hearing_ctrl_c())


@pytest.mark.parametrize(
    ("switches", "reference"),
    [
        (["--switch", "2=jump", "--switch", "3=ignore"], "ethylene-jump-2.txt"),
        (["--jump", "2,3"], "ethylene-jump-2-3.txt"),
    ],
)
def test_the_main_job(switches, reference):
    done = command(*FLASH, *switches, "--arithmetic", "ieee")
    assert (done.returncode, done.stdout) == (0, (REFERENCE / reference).read_text())
    assert len(done.stderr.splitlines()) == 1
    assert "wrong Vi" in done.stderr
    assert os.listdir() == []


def test_a_file_of_ones_own_comes_before_a_bundled_one_and_has_no_note():
    done = command("run", written("begin printstring('mine') end", "flash.alg"))
    assert (done.stdout, done.stderr) == ("mine\n", "")


def test_decks_stack_in_order():
    program = written("begin integer i, j; READINTEGER2(2, i, j); printinteger(1, i - j) end")
    done = command("run", program, "--deck", written("7", "a"), "--deck", written("2", "b"))
    assert done.stdout == " 5\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--switch", "9=jump"], "no switch '9'"),
        (["--switch", "2=on"], "N=jump or N=ignore"),
        (["--jump", "2,,3"], "no switch ''"),
        (["--jump", "2", "--switch", "2=ignore"], "both jump and ignore"),
        (["--tape", "ethylene.crd"], "not both"),
        (["--deck", "absent.crd"], "cannot read absent.crd: no such file"),
        (["--deck", "."], "cannot read ."),
        (["--encoding", "rot13"], "unknown encoding"),
        (["--time-limit", "nan"], "not a number"),
        (["--output", "absent/out.txt"], "absent/out.txt"),
    ],
)
def test_bad_usage(arguments, message):
    done = command(*FLASH, *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


def test_an_alarm_keeps_the_printout_and_points_at_the_place():
    done = command("run", written("begin real x;\n printstring('kept');\n x := 1 / x\nend"))
    assert (done.returncode, done.stdout) == (4, "kept\n")
    assert done.stderr.splitlines() == [
        "p.alg:3:9: alarm: division by zero",
        "     x := 1 / x",
        "            ^",
        "note: variables in scope: x = 0",
    ]


def test_check_reports_on_every_file_and_runs_none():
    good, bad = written("begin printstring('run') end", "good.alg"), written("begin x := 1 end")
    assert (command("check", good).returncode, command("check", good).stdout) == (0, "")
    done = command("check", bad, good, bad)
    assert (done.returncode, done.stderr.count("p.alg:1:7: error:")) == (3, 2)
    assert command("check", "absent.alg", bad).returncode == 2


def test_output_is_left_alone_by_a_rejected_program_and_never_replaces_an_input():
    assert command("run", written("begin crlf end"), "--output", "out").stdout == ""
    assert command("run", written("begin x end"), "--output", "out").returncode == 3
    assert Path("out").read_text() == "\n"
    assert command("run", "p.alg", "--output", "./p.alg").returncode == 2
    assert Path("p.alg").read_text() == "begin x end"


def test_expect():
    arguments = (*FLASH, "--jump", "2,3", "--expect")
    assert command(*arguments, REFERENCE / "ethylene-jump-2-3.txt").returncode == 0
    done = command(*arguments, REFERENCE / "ethylene-deep-jump-2-3.txt")
    assert done.returncode == 1
    assert "out of the interval" in done.stderr
    Path("binary").write_bytes(b"one\0two three")
    done = command(*arguments, "binary")
    assert (done.returncode, done.stdout) == (2, "")


def test_a_console_that_lacks_a_character_gets_an_escape():
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = command("run", written("begin printstring('蒸'); crlf(1 × 2) end"), env=environment)
    assert done.returncode == 3
    done = command("run", written("begin printstring('蒸') end"), env=environment)
    assert (done.returncode, done.stdout) == (0, "\\u84b8\n")


def test_messages_do_not_pass_on_terminal_controls():
    done = command("run", written("begin fault('\x1b[2J', 1) end"), "--trace")
    assert "\\x1b[2J" in done.stderr
    assert "\x1b" not in done.stderr


def test_a_prompt_is_shown_before_the_wait():
    text = 'begin integer n; outstring(1, "n? "); ininteger(0, n); outinteger(1, 2 * n) end'
    with started("run", written(text)) as process:
        assert process.stdout.read(3) == b"n? "
        assert process.communicate(b"21\n") == (b"42" + os.linesep.encode(), b"")


@posix_only
def test_a_closed_pipe_ends_quietly():
    with started("run", written(ENDLESS)) as process:
        assert process.stdout.readline() == b"again\n"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@posix_only
def test_ctrl_c_says_where_the_run_was():
    with started("run", written("begin crlf; L: go to L end")) as process:
        assert process.stdout.readline() == b"\n"
        process.send_signal(signal.SIGINT)
        assert re.match(
            rb"p.alg:1:\d+: note: the run was interrupted here", process.communicate()[1]
        )
        assert process.returncode == 130


def test_examples_are_listed_and_copied_without_overwriting():
    assert all(name in command("examples").stdout for name in ("flash.alg", "ethylene.crd"))
    command("examples", "--copy", "out")
    copies = {each.name: each for each in Path("out").rglob("*.*")}
    copies = {name: copy for name, copy in copies.items() if copy.parent.name != "library"}
    assert copies.keys() == bundled_files().keys()
    copies["flash.alg"].write_text("mine")
    done = command("examples", "--copy", "out")
    assert (done.returncode, copies["flash.alg"].read_text()) == (0, "mine")
    assert "flash.alg" in done.stderr


def test_a_run_imports_nothing_slow_and_survives_stripped_docstrings():
    done = subprocess.run(
        [sys.executable, "-OO", "-B", "-X", "importtime", "-m", "facom202", *FLASH],
        capture_output=True,
        text=True,
        check=True,
    )
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {"numpy", "aiohttp", "decimal", "fractions", "tomllib", "ctypes"}
