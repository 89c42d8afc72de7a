"""Solves a model for the page, and gives its answers as the page's table and chart need them."""

from algol60.diagnostics import Diagnostic
from facom202 import MemoryFile, Solution, solve
from facom202.console.limits import RESULT_NUMBERS
from facom202.console.protocol import Json
from facom202.console.wording import messages_of
from facom202.equations.api import results_of


def solved(model: MemoryFile, includes: dict[str, str], task: Json, engine: str) -> Json:
    """Always an "ending" and "messages". Unless it is rejected, its ALGOL and any answers too."""
    try:
        solution = solve(
            model,
            set=_split(task.get("set")),
            free=_split(task.get("free")),
            sweep=_split(task.get("sweep")),
            arithmetic=task["arithmetic"],
            engine=engine,
            includes=includes,
        )
    except ValueError as error:
        return _rejection(str(error), model)
    messages = messages_of(solution.diagnostics, model.name)
    answer: Json = {"ending": solution.ending, "messages": messages}
    if solution.ending == "rejected":
        return answer
    answer |= {"algol": solution.program, "deck": solution.deck, "arithmetic": task["arithmetic"]}
    if not solution.text:
        return answer
    table = _table(solution, swept=len(_split(task.get("sweep"))))
    if len(table["rows"]) * len(table["columns"]) > RESULT_NUMBERS:
        advice = "ask for fewer, or use the installed command, facom202 solve"
        return _rejection(f"the answers are over {RESULT_NUMBERS:,} numbers; {advice}", model)
    return answer | table | {"text": solution.text, "csv": solution.as_csv()}


def _split(box: str | None) -> list[str]:
    """One of the page's boxes holds what the command takes as several options."""
    return [each.strip() for each in (box or "").split(";") if each.strip()]


def _rejection(message: str, model: MemoryFile) -> Json:
    messages = messages_of([Diagnostic("error", message)], model.name)
    return {"ending": "rejected", "messages": messages}


def _table(solution: Solution, swept: int) -> Json:
    """A column for each number, and a row for each case or point, or else just one row.

    The first "axes" columns are what was varied: those swept, or a trend's own variable.
    """
    results = results_of(solution)
    quantities = results.columns if solution.rows else results.outputs
    variables = [(each.name, variable) for each in quantities for variable in each.elements]
    return {
        "axes": swept or int(bool(solution.rows)),
        "columns": [
            {"name": variable.name, "of": name, "unit": results.unit(variable)}
            for name, variable in variables
        ],
        "rows": [
            [results.number(variable, point) for _, variable in variables]
            for point in results.points or [results.final]
        ],
    }
