"""What people expect of any command: -, colour, JSON, completion, hints and help."""

import ast
import json
import os
import re
import shlex
import subprocess
import sys
import tomllib
from pathlib import Path

import click
import pytest
from click.shell_completion import BashComplete
from click.testing import CliRunner
from running import COMMAND

import facom202
from facom202.commands import facom202 as group
from facom202.support import extras
from facom202.support.files import bundled_files

ROOT = Path(__file__).parents[2]
DOUBLING = "begin integer n; READINTEGER(n); printinteger(1, 2 * n) end"


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def typed(line, stdin=""):
    return CliRunner().invoke(group, shlex.split(line), stdin, prog_name="facom202")


def follow(message, start):
    """Run the command that a message advises."""
    return typed(re.search(f"facom202 ({start}.*)", message)[1])


def test_a_dash_is_standard_input_for_a_program_or_a_deck():
    Path("p.alg").write_text(DOUBLING)
    Path("d.crd").write_text("21\n")
    assert typed("run - --deck d.crd", DOUBLING).stdout == "42\n"
    assert typed("run p.alg --deck -", "21\n").stdout == "42\n"
    assert "standard input:1:7: error" in typed("check -", "begin x := 1 end").stderr


@pytest.mark.parametrize("line", ["run - --deck -", "run - --tape -", "check - -"])
def test_standard_input_serves_once(line):
    done = typed(line, DOUBLING)
    assert (done.exit_code, "only once" in done.stderr) == (2, True)


def test_o_is_output():
    assert typed("run - -o out", "begin printstring('kept') end").stdout == ""
    assert Path("out").read_text() == "kept\n"


def test_output_spares_the_file_on_standard_input():
    Path("p.alg").write_text(DOUBLING)
    Path("data").write_text("21\n")
    with open("data") as data:
        done = subprocess.run([*COMMAND, "run", "p.alg", "-o", "data"], stdin=data, check=False)
    assert (done.returncode, Path("data").read_text()) == (2, "21\n")


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_messages_are_coloured_on_a_terminal(no_color, is_coloured):
    Path("p.alg").write_text("begin x := 1 end")
    screen, terminal = os.openpty()
    environment = os.environ | {"NO_COLOR": no_color, "TERM": "xterm"}
    subprocess.run([*COMMAND, "check", "p.alg"], stderr=terminal, env=environment, check=False)
    shown = os.read(screen, 10_000)
    os.close(screen)
    os.close(terminal)
    assert b"error" in shown
    assert (b"\x1b[31m" in shown) == is_coloured


def test_check_as_json():
    Path("p.alg").write_text("begin real x;\n  x := true end")
    done = typed("check --format json p.alg hello.alg")
    (error,) = json.loads(done.stdout)["diagnostics"]
    assert (done.exit_code, done.stderr) == (3, "")
    assert [error[key] for key in ("file", "line", "column")] == ["p.alg", 2, 8]
    assert error["severity"] == "error"
    assert json.loads(typed("check --format json hello.alg").stdout) == {"diagnostics": []}


def test_check_takes_a_model_too():
    Path("m.eqs").write_text("x + y = 1\n")
    done = typed("check m.eqs pipe.eqs --format json")
    assert done.exit_code == 3
    assert json.loads(done.stdout)["diagnostics"][0]["file"] == "m.eqs"
    assert typed("check -", "x + y = 1\nx = 2 * y\n").exit_code == 0


def test_verify_as_json():
    done = typed("verify --case hello --format json")
    (row,) = json.loads(done.stdout)["rows"]
    assert (done.exit_code, row["case"], row["passed"]) == (0, "hello", True)


def offered(words, start):
    completer = BashComplete(group, {}, "facom202", "_FACOM202_COMPLETE")
    return [(item.type, item.value) for item in completer.get_completions(words, start)]


def test_completion_offers_files_and_bundled_names():
    Path("flashy.alg").touch()
    names = ["flash-corrected.alg", "flash.alg", "flashy.alg"]
    assert offered(["run"], "flash") == [("plain", name) for name in names]
    assert offered(["run", "flash.alg", "--deck"], "ethylene-d") == [("plain", "ethylene-deep.crd")]
    assert offered(["run"], "../") == [("file", "../")]


def test_a_mistyped_command_gets_a_suggestion():
    done = typed("verfy")
    assert (done.exit_code, "did you mean 'verify'?" in done.stderr) == (2, True)


@pytest.mark.parametrize("files", ["flash.alg ethylene.crd", "ethylene.crd flash.alg"])
def test_a_deck_without_its_option(files):
    done = typed(f"run {files}")
    assert done.exit_code == 2
    assert "G= 5.5247E-02" in follow(done.stderr, "run flash").stdout


def test_a_deck_without_its_program():
    done = typed("run ethylene.crd")
    assert (done.exit_code, "run PROGRAM --deck ethylene.crd" in done.stderr) == (3, True)


def test_a_case_file_given_as_a_deck():
    done = typed("run flash-corrected.alg --deck propane-butane.toml")
    assert done.exit_code == 2
    assert follow(done.stderr, "deck fit").exit_code == 0
    assert "facom202 flash propane-butane.toml" in done.stderr


def test_a_bundled_program_without_its_deck():
    done = typed("run heat-pump.alg")
    assert (done.exit_code, "add --deck heat-pump.crd" in done.stderr) == (4, True)


@pytest.mark.parametrize("line", ["check hello.alg '--\x1b[2J'", "word 1 '\x1b[2J'", "'\x1b[2J'"])
def test_arguments_are_quoted_without_their_control_codes(line):
    done = CliRunner().invoke(group, shlex.split(line), color=True)
    assert (done.exit_code, "\x1b" in done.stderr) == (2, False)


def every_command(command=group, words=()):
    yield " ".join(words)
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from every_command(command.get_command(context, name), (*words, name))


@pytest.mark.parametrize("words", list(every_command()))
def test_help_has_an_example_and_no_line_cut_off(words):
    done = CliRunner().invoke(group, [*words.split(), "--help"], terminal_width=78)
    body = done.stdout.partition("\n\n")[2]
    assert f"facom202 {words}".strip() in body
    assert not re.search(r"[a-z]\.\.\.$", body, re.M)


def test_no_message_sends_people_to_the_manual():
    for path in [*ROOT.glob("algol60/**/*.py"), *ROOT.glob("facom202/**/*.py")]:
        if "docs/" not in (text := path.read_text("utf-8")):
            continue
        nodes = list(ast.walk(ast.parse(text)))
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        texts = [n.value for n in nodes if isinstance(n, ast.Constant) and n not in docstrings]
        assert not [each for each in texts if "docs/" in str(each)], path


@pytest.mark.parametrize(
    ("marker", "content", "has_pip", "advice"),
    [
        ("pyvenv.cfg", "home = /usr/bin", True, "python -m pip install matplotlib"),
        ("pipx_metadata.json", "{}", True, "pipx inject facom202 matplotlib"),
        ("pyvenv.cfg", "uv = 0.9", False, "uv pip install --python python matplotlib"),
    ],
)
def test_advice_for_an_extra_fits_the_installation(monkeypatch, marker, content, has_pip, advice):
    Path("facom202").mkdir()
    Path("facom202", marker).write_text(content)
    monkeypatch.setattr(sys, "prefix", os.path.abspath("facom202"))
    monkeypatch.setattr(sys, "executable", "python")
    monkeypatch.setattr(extras, "find_spec", lambda name: (name == "pip" and has_pip) or None)
    with pytest.raises(ImportError, match=f"Install it with: {advice}$"):
        extras.require("plot", "--plot")


def test_the_package_describes_itself_consistently():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    for extra, library in extras.LIBRARIES.items():
        assert project["optional-dependencies"][extra][0].startswith(library)
    assert f"\nversion: {facom202.__version__}\n" in (ROOT / "CITATION.cff").read_text()
    assert facom202.__version__ in typed("--version").stdout


def test_a_notebook_shows_the_paper_and_the_errors_as_text():
    program = facom202.MemoryFile("p.alg", "begin real x; printstring('<b>'); x := 1 / x end")
    shown = facom202.run(program)._repr_html_()
    assert "&lt;b&gt;" in shown
    assert "<b>" not in shown
    assert "division by zero" in shown


def notes(result):
    return [each.message for each in result.notes if each.message in result.messages]


def test_a_case_that_is_given_up_is_explained_and_the_advice_works():
    result = facom202.run("flash.alg", decks=["ethylene-deep.crd"], jump={2, 3})
    defects, given_up = notes(result)
    assert (result.exit_status, result.printout.endswith("out of the interval\n")) == (0, True)
    assert "wrong Vi" in defects
    assert "flash-corrected.alg" in given_up
    assert notes(facom202.run("flash-corrected.alg", decks=["ethylene-deep.crd"])) == []


def test_the_corrected_program_is_explained_without_the_other_ones_defects():
    cards = Path(bundled_files()["ethylene.crd"]).read_text()
    first = next(card for card in cards.splitlines() if not card.startswith("*"))
    counts = first[:72].split()
    counts[3] = "1"
    deck = facom202.MemoryFile(
        "hasty.crd", cards.replace(first, " ".join(counts).ljust(72) + first[72:])
    )
    pieces = []
    (note,) = notes(facom202.run("flash-corrected.alg", decks=[deck], paper=pieces.append))
    assert "out of the interval" in "".join(pieces)
    assert "M3" in note
    assert "1964" not in note
