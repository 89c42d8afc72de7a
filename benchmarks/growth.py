"""Print how jobs grow, and what refusals cost: python benchmarks/growth.py"""

import tempfile
from pathlib import Path

from measure import FACOM202, best, flash_deck, machine, megabytes, once

REFUSALS = {
    "endless recursion": (4, "begin procedure p; p; p end"),
    "the same, with a name parameter and an array": (
        4,
        "begin procedure p(x); real x; begin array a[1:3]; p(x + 1) end; p(0) end",
    ),
    "the same, through a formal procedure": (
        4,
        "begin procedure p(q, x); procedure q; real x; q(q, x + 1); p(p, 0) end",
    ),
    "`array a[1:1000000, 1:1000000]`": (4, "begin array a[1:1000000, 1:1000000]; end"),
    "`9↑99999999999`": (4, "begin outreal(1, 9↑99999999999) end"),
    "`1⏨999999999`": (3, "begin outreal(1, 1⏨999999999) end"),
    "50,000 nested brackets": (3, f"begin outreal(1, {'(' * 50_000}1{')' * 50_000}) end"),
}


def source(lines: int) -> str:
    """Procedures of ten lines each, all of which are called."""
    count = lines // 10
    procedures = "".join(
        f"""procedure p{number}(x); value x; real x;
        begin integer i;
          for i := 1 step 1 until 3 do
          begin
            a[i] := a[i] × 0.5 + x;
            if a[i] > {number} then go to L
          end;
        L: printreal(5, a[1]); crlf
        end;\n"""
        for number in range(count)
    )
    calls = ";\n".join(f"p{number}({number})" for number in range(count))
    return f"begin array a[1:3];\n{procedures}{calls} end"


def main(scratch: Path) -> None:
    def written(name: str, text: str) -> str:
        (scratch / name).write_text(text, encoding="utf-8")
        return str(scratch / name)

    def printing(lines: int) -> str:
        return f"""begin integer i;
        for i := 1 step 1 until {lines} do begin printreal(5, i); crlf end end"""

    jobs = {
        "Source lines": (200, lambda size: [written("long.alg", source(size))]),
        "Cards": (1100, lambda size: ["flash.alg", "--deck", written("d", flash_deck(size // 11))]),
        "Printed lines": (10_000, lambda size: [written("print.alg", printing(size))]),
    }
    print(f"{machine()}\n\n| | Usual size | 1 × | 10 × | 100 × |\n{'|---' * 5}|")
    for name, (usual, job) in jobs.items():
        cells = []
        for scale in (1, 10, 100):
            command = [*FACOM202, "run", *job(usual * scale)]
            cells.append(f"{best([command], 2)[0].seconds:.2f} s, {megabytes(command):.0f} MB")
        print(f"| {name} | {usual:,} | {' | '.join(cells)} |", flush=True)

    print("\n| Refused | Time | Memory |\n|---|---|---|")
    for name, (status, text) in REFUSALS.items():
        command = [*FACOM202, "run", written("refused.alg", text)]
        seconds = min(once(command, status).seconds for _ in range(2))
        print(f"| {name} | {seconds:.1f} s | {megabytes(command):,.0f} MB |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
