"""Damages a model's text in the ways that typing and editing do."""

import re

_PIECE = re.compile(r"\s+|[^\W\d]\w*|\d+\.?\d*(?:e-?\d+)?|.")
_STRAYS = (
    *"()[],;:=#'~%.\"&|^*/+-<\n²→",
    *("..", "/*", "*/", "//", "==", "0", "-1", "1e308", "1e-308", "99999", "1.2", "00:01:00"),
    *("_NC", "_time", "time", "SUM", "DERIV", "PHYFLSH", "LOG", " WHEN ", " BY ", " STEP ", " ON "),
    *(
        f"\n{word} "
        for word in (
            *("VAR", "GLOBAL", "LOCAL", "MACRO", "UNIT", "CALL", "END", "TABLE", "RESET", "FIND"),
            *("INPUT", "OUTPUT", "INTEGRAL", "TREND", "CHANGE", "SEQUENCE", "FREEZE", "STREAM"),
            *("COMPONENTS", "RECYCLE"),
        )
    ),
)


def mutated(text, random):
    text = re.sub(r"//.*", "", text)
    for _ in range(random.choice((1, 1, 2, 4))):
        by_lines = random.random() < 0.25
        pieces = text.splitlines(keepends=True) if by_lines else _PIECE.findall(text)
        solid = [index for index, piece in enumerate(pieces) if piece.strip()]
        if not solid:
            break
        here, there = random.choice(solid), random.choice(solid)
        alike = [i for i in solid if pieces[i][0].isalpha() == pieces[here][0].isalpha()]
        pieces[here] = random.choice(
            (
                "",
                pieces[here] + pieces[there],
                pieces[random.choice(alike)],
                pieces[random.choice(alike)],
                random.choice(_STRAYS),
                pieces[here] + random.choice(_STRAYS),
            )
        )
        text = "".join(pieces)
    return text
