"""The jobs that people bring, each against what they would otherwise write with SciPy.

python benchmarks/everyday.py [--cpu] prints this table alone.
"""

import re
import sys
import tempfile
from math import isclose
from pathlib import Path

from measure import FACOM202, best, heading, once, row

MODELS = Path(__file__).parent / "models"
REPEATS = 5
JOBS = {
    "crossing": "two equations, against `fsolve`",
    "reactions": "three rate constants, against `least_squares` on `solve_ivp`",
    "plate": "a 61 by 61 grid, against `spsolve`",
}
LONG_SUM = """begin integer i; real s; array a[1:3];
  for i := 1 step 1 until 400000000 do s := s + 1 / i;
  outreal(1, s); a[{}] := s
end"""


def values(output: str) -> dict[str, float]:
    return {name: float(x) for name, x in re.findall(r"(?m)^ *(\w+) +(-?[0-9]\S*)$", output)}


def everyday(scratch: Path) -> None:
    heading("Job", "Baseline, s", "Ratio")
    for name, description in JOBS.items():
        script = [sys.executable, str(MODELS / f"{name}.py")]
        twin, ours = best([script, [*FACOM202, "solve", str(MODELS / f"{name}.eqs")]], REPEATS)
        expected, found = values(twin.output), values(ours.output)
        if not expected or not all(isclose(found[k], x, rel_tol=1e-4) for k, x in expected.items()):
            sys.exit(f"{name}: the results differ from SciPy's")
        row(f"{name}: {description}", f"{twin.seconds:.2f}", f"{ours.seconds / twin.seconds:.1f}")

    sound, faulty = scratch / "sound.alg", scratch / "faulty.alg"
    sound.write_text(LONG_SUM.format(3))
    faulty.write_text(LONG_SUM.format(4))
    without = min(once([*FACOM202, "run", str(sound)]).seconds for _ in range(2))
    alarm = min(once([*FACOM202, "run", str(faulty)], status=4).seconds for _ in range(2))
    row(
        "a long run that ends in an alarm, against none", f"{without:.2f}", f"{alarm / without:.1f}"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        everyday(Path(folder))
