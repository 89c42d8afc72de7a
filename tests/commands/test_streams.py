"""The command with standard streams that are closed, full or a terminal."""

import os
import shlex
import subprocess

import pytest
from running import COMMAND

pytestmark = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs Linux's devices")

FLASH = "run flash.alg --deck ethylene.crd --jump 2,3"


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def in_shell(arguments, **more):
    line = f"{shlex.join(COMMAND)} {arguments}"
    return subprocess.run(line, shell=True, capture_output=True, text=True, timeout=60, **more)


@pytest.mark.parametrize("redirection", [">&-", ">/dev/full"])
@pytest.mark.parametrize("arguments", [FLASH, "word 1", "--help"])
def test_output_that_cannot_be_written(arguments, redirection):
    done = in_shell(f"{arguments} {redirection}")
    assert done.returncode == 2
    assert done.stderr.splitlines()[-1].startswith("facom202: error: cannot write the output: ")
    assert "Traceback" not in done.stderr


def test_a_closed_output_does_not_matter_if_nothing_is_written_to_it(tmp_path):
    assert in_shell(f"{FLASH} --output paper.txt >&-").returncode == 0
    assert "Flash calculation" in (tmp_path / "paper.txt").read_text()


@pytest.mark.parametrize("redirection", ["2>&-", "2>/dev/full"])
def test_lost_messages_change_neither_printout_nor_status(redirection):
    done = in_shell(f"{FLASH} --trace {redirection}")
    assert (done.returncode, done.stdout) == (0, in_shell(FLASH).stdout)
    assert in_shell(f"check flash-as-scanned.txt {redirection}").returncode == 3


@pytest.mark.parametrize(("prompt", "notes"), [("", 1), ("outstring(1, 'x? ');", 0)])
def test_waiting_at_a_terminal_is_explained_unless_there_is_a_prompt(tmp_path, prompt, notes):
    (tmp_path / "p.alg").write_text(f"begin real x; {prompt} inreal(0, x); inreal(0, x) end")
    keyboard, terminal = os.openpty()
    os.write(keyboard, b"1\n2\n")
    done = in_shell("run p.alg", stdin=terminal)
    os.close(keyboard)
    os.close(terminal)
    assert (done.returncode, done.stderr.count("waiting for data")) == (0, notes)


def test_a_trace_ends_when_its_reader_does():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, *FLASH.split(), "--trace"], stderr=writer, timeout=60)
    os.close(writer)
    assert done.returncode == 141


def test_a_program_in_place_of_a_command():
    done = in_shell("flash.alg")
    assert done.returncode == 2
    assert "facom202 run flash.alg" in done.stderr
