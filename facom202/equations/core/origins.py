"""Where a part of a model was written, and through which macro calls it got into the model."""

from dataclasses import dataclass

from algol60.diagnostics import Diagnostic, Severity
from algol60.source import Position


@dataclass(frozen=True, slots=True, eq=False)
class MacroCall:
    """One CALL of a macro. A UNIT is a macro with one call."""

    macro: str
    position: Position
    unit: str | None = None
    """The name of the flowsheet's unit, if the call is one: `Split`, or `Plant.Split`."""
    streams: tuple[str, ...] = ()
    """The streams among its arguments."""


@dataclass(frozen=True, slots=True, eq=False)
class Origin:
    """A statement in one call. The equations of one array statement share one Origin."""

    position: Position
    """For what the command line gives, the source is the option's own text."""
    calls: tuple[MacroCall, ...] = ()
    """The outermost first."""
    label: str | None = None

    @property
    def unit(self) -> MacroCall | None:
        """The innermost unit that it belongs to."""
        return next((call for call in reversed(self.calls) if call.unit), None)

    def diagnostic(self, severity: Severity, message: str, *notes: Diagnostic) -> Diagnostic:
        """A message at this place, followed by the calls that led to it and then the notes."""
        chain = (
            Diagnostic(
                "note",
                f"in the unit {call.unit}" if call.unit else f"in this call of {call.macro}",
                call.position,
            )
            for call in reversed(self.calls)
        )
        return Diagnostic(severity, message, self.position, (*chain, *notes))
