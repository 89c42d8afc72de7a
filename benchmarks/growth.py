"""The tables of how jobs grow, and of what refusals cost."""

from pathlib import Path

from measure import FACOM202, flash_deck, heading, once, row

REFUSALS = {
    "endless recursion": (4, "begin procedure p; p; p end"),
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


def printing(lines: int) -> str:
    return f"""begin integer i;
    for i := 1 step 1 until {lines} do begin printreal(5, i); crlf end end"""


def written(path: Path, text: str) -> str:
    path.write_text(text, encoding="utf-8")
    return str(path)


def growth(scratch: Path) -> None:
    path = scratch / "grown"
    jobs = {
        "200 lines of source": lambda times: [written(path, source(200 * times))],
        "110 cards": lambda times: ["flash.alg", "--deck", written(path, flash_deck(10 * times))],
        "2,000 printed lines": lambda times: [written(path, printing(2000 * times))],
    }
    heading("Size", "1 ×", "10 ×", "100 ×")
    for name, job in jobs.items():
        runs = [once([*FACOM202, "run", *job(times)]) for times in (1, 10, 100)]
        row(name, *[f"{run.seconds:.1f} s, {run.megabytes:.0f} MB" for run in runs])


def refusals(scratch: Path) -> None:
    heading("Refused", "Cost")
    for name, (status, text) in REFUSALS.items():
        run = once([*FACOM202, "run", written(scratch / "refused.alg", text)], status)
        row(name, f"{run.seconds:.1f} s, {run.megabytes:,.0f} MB")
