"""Print how time and memory grow with the size of a job: python benchmarks/growth.py"""

import tempfile
from pathlib import Path

from measure import FACOM202, best, flash_deck, machine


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
        runs = [best([[*FACOM202, "run", *job(usual * scale)]], 2)[0] for scale in (1, 10, 100)]
        cells = [f"{run.seconds:.2f} s, {run.megabytes:.0f} MB" for run in runs]
        print(f"| {name} | {usual:,} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
