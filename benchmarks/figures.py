"""Print every figure of docs/performance.md: python benchmarks/figures.py [--cpu]

Times are those of whole processes, by the clock. --cpu gives processor time instead, which means
more on a busy computer. It needs the extra `native`, SciPy, and gcc for the C twins.
"""

import tempfile
from pathlib import Path

import everyday
import growth
import speed
from measure import machine

if __name__ == "__main__":
    print(machine())
    with tempfile.TemporaryDirectory() as folder:
        for table in (
            speed.long_jobs,
            speed.short_jobs,
            everyday.everyday,
            growth.growth,
            growth.refusals,
        ):
            print()
            table(Path(folder))
