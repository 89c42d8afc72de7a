"""The commands and the Python in the docs do what the docs say, and the links lead somewhere.

In a `console` block, the lines after a `$ ` line must be the command's output. `...` stands for any
lines. The blocks of a page run in order, in a folder that starts empty.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def sessions(page):
    """Each command, with any here-document that it has, and the lines expected of it."""
    for block in blocks(page, "console"):
        for text in re.split(r"^\$ ", block, flags=re.M)[1:]:
            lines = text.splitlines()
            here = re.search(r"<< ?'?(\w+)", lines[0])
            length = lines.index(here[1]) + 1 if here else 1
            while lines[length - 1].endswith("\\"):
                length += 1
            yield "\n".join(lines[:length]), lines[length:]


def matches(expected, output):
    pattern = "".join(
        "(?:.*\n)*?" if line == "..." else f"{re.escape(line.rstrip())} *\n" for line in expected
    )
    return re.fullmatch(pattern, output) is not None


def test_matching_is_strict_but_for_dots():
    assert matches(["a", "...", "d"], "a\nb\nc\nd\n")
    assert not matches(["a", "d"], "a\nb\nd\n")
    assert not matches(["a"], "a\nb\n")


@pytest.mark.slow
@pytest.mark.skipif(os.name != "posix" or not shutil.which("bash"), reason="the docs use bash")
@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name
)
def test_commands(page, tmp_path):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for command, expected in sessions(page):
        done = subprocess.run(
            ["bash", "-c", command],
            cwd=tmp_path,
            env=os.environ | {"PATH": path, "PYTHONIOENCODING": "utf-8"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            check=False,
        )
        assert matches(expected, done.stdout), f"$ {command}\n{done.stdout}"


@pytest.mark.slow
def test_python_examples():
    text = "\n".join(block for page in PAGES for block in blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(text, {}, "docs", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted
    assert not failed


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w\- ]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose):
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
