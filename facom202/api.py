"""`facom202.run` and `facom202.check`, which docs/api.md describes."""

from collections.abc import Iterable, Mapping

from algol60.diagnostics import Diagnostic
from facom202.jobs.runner import Observer, Result, check_program, run
from facom202.support import files
from facom202.support.files import File

__all__ = ["Observer", "Result", "check", "run"]


def check(
    program: File,
    *,
    libraries: Iterable[File] = (),
    system: str | None = None,
    dialect: str | None = None,
    encoding: str | None = None,
    includes: Mapping[str, str | bytes] | None = None,
) -> tuple[Diagnostic, ...]:
    """The errors and warnings of a program, a file of procedures or a model, without a run."""
    if files.name_of(program).lower().endswith(files.MODEL_SUFFIXES):
        from facom202.equations.api import check_model  # slow to load, and only for models

        return check_model(program, encoding=encoding, includes=includes)
    return check_program(program, libraries, system, dialect, encoding)
