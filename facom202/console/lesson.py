"""The lesson, read from docs/lesson.md into the blocks that the page sets beside the editor.

Only the Markdown that the lesson uses is understood: headings, paragraphs and two kinds of fence.
A `console` fence that writes a file and runs it is an example. A fence such as

    ```text from=squares.alg

ends an exercise, which starts from that example and is right when it prints the fence's text.
"""

import re
from pathlib import Path

from facom202.console.protocol import Json

_BLOCK = re.compile(r"^```([^\n]*)\n(.*?)^```$|^(#+) ([^\n]*)|^(\S.*?)(?=\n\n|\n?\Z)", re.M | re.S)
_EXAMPLE = re.compile(
    r"\$ cat > (?P<name>\S+) << 'END'\n(?P<text>.*)^END\n"
    r"\$ (?:echo (?P<input>[^|]*) \| )?facom202 run (?P=name)\n(?P<printout>.*)",
    re.M | re.S,
)
_INLINE = re.compile(r"`(?P<code>[^`]+)`|\*(?P<em>[^*]+)\*|(?P<span>[^`*]+)")


def read_lesson() -> list[Json]:
    """A wheel holds the file beside this one, and a checkout in docs/."""
    path = Path(__file__).with_name("lesson.md")
    if not path.exists():
        path = Path(__file__).parents[2] / "docs" / "lesson.md"
    blocks: list[Json] = []
    examples: dict[str, str] = {}
    exercises = 0
    for fence, fenced, hashes, heading, paragraph in _BLOCK.findall(path.read_text("utf-8")):
        if example := _EXAMPLE.fullmatch(fenced):
            examples[example["name"]] = example["text"]
            blocks.append({"kind": "example", **example.groupdict()})
        elif fence:
            exercises += 1
            name, text = f"exercise-{exercises}.alg", examples[fence.removeprefix("text from=")]
            blocks.append({"kind": "exercise", "name": name, "text": text, "printout": fenced})
        else:
            tag = f"h{len(hashes) + 2}" if hashes else "p"
            blocks.append({"kind": "prose", "tag": tag, "parts": _inline(heading or paragraph)})
    return blocks


def _inline(text: str) -> list[tuple[str | None, str]]:
    """Each stretch of text with its tag. The other pages are not here, so a link is only text."""
    text = re.sub(r"\[(.*?)\]\((.*?)\)", r"\1", text)
    return [(match.lastgroup, match[match.lastindex or 0]) for match in _INLINE.finditer(text)]
