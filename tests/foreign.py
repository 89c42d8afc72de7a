"""Running a program of another system's, and making sure which system was taken."""

import re

from running import run

import facom202


def tape(text):
    return facom202.MemoryFile("data", text)


def taken(result):
    names = re.findall(r"note: taken as .* \(--system (\w+)\)", result.messages)
    assert len(names) <= 1
    return names[0] if names else "issp"


def printed(system, text, /, data=None, **options):
    """With `␣` for a blank and `⏎` for a line end."""
    result = run(text, tape=None if data is None else tape(data), **options)
    assert (result.ending, taken(result)) == ("finished", system), result.messages
    assert not result.diagnostics, result.messages
    return result.printout.replace(" ", "␣").replace("\n", "⏎")


def line(expected):
    """The printer ends an unfinished last line."""
    return expected if expected.endswith("⏎") or not expected else f"{expected}⏎"


def failure(text, ending, **options):
    """The line and the message of the first error or alarm."""
    result = run(text, **options)
    assert result.ending == ending, result.messages
    first = next(each for each in result.diagnostics if each.severity in ("error", "alarm"))
    return first.position.line, first.message
