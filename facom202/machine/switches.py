"""The console's sense switches. Their number is assumed: see entry 22 of docs/fidelity.md."""

SWITCHES = range(1, 9)


def no_such_switch(number: object) -> str:
    return f"there is no switch {number}; the console has {SWITCHES[0]} to {SWITCHES[-1]}"
