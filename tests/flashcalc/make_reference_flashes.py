"""Works out T and G afresh for each case in coolprop_flashes.json, whose pressures are in bar.

They are CoolProp 8.1.0's own let-downs of boiling hydrocarbons: 28 chosen, and then 40 drawn at
random. Run it with CoolProp installed; the project does not otherwise need it.
CoolProp is the work of Bell, Wronski, Quoilin and Lemort, Ind. Eng. Chem. Res. 53 (2014) 2498.
"""

import json
from pathlib import Path

from make_case_data import ATMOSPHERE, flash

if __name__ == "__main__":
    path = Path(__file__).with_name("coolprop_flashes.json")
    cases = json.loads(path.read_text())
    for case in cases:
        pressures = (case[key] * 1e5 / ATMOSPHERE for key in ("from", "to"))
        case["T"], case["G"] = flash(list(case["feed"]), list(case["feed"].values()), *pressures)
    path.write_text("[\n" + ",\n".join(map(json.dumps, cases)) + "\n]\n")
