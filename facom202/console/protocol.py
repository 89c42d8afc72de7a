"""The messages between the page and its worker. Each is an object in JSON.

The page sets tasks. Every answer repeats its task's "id", and any may be {"fault": why}.

    {"task": "program", "name", "content" in base64, "encoding"}  ->  shelf.describe_program
    {"task": "deck", "name", "content" in base64}                 ->  shelf.describe_deck
    {"task": "colour", "program": {"name", "text"}, "dialect"}    ->  {"colours"}
    {"task": "check", "program", "system", "dialect", "includes"} ->  {"messages"}
    {"task": "solve", "program", "arithmetic", "set", "free", "sweep", "includes"}
                                                                  ->  models.solved
    {"task": "run", "program", "decks": [{"name", "content" in base64}], "arithmetic",
     "arrayOrder", "system", "dialect", "orders": [those to obey at once]}

A run is answered with frames (Machine.frame), of which the last has an "ending". With no decks it
reads the typewriter. Meanwhile the worker still does the other tasks, and takes orders:

    {"order": "start" | "pause" | "step" | "stop"}
    {"order": "set", "jump": [switches], "pace": statements a second, or null for full speed,
     "breakpoints": [lines]}
    {"order": "type", "text"}
    {"order": "end input"}
    {"order": "next"}    the page has drawn a frame and is ready for another

"includes" has, by name, the only texts that a model may include.
A job with no "task" is a run, and the worker ends with it.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

Json: TypeAlias = dict[str, Any]


class Link(NamedTuple):
    """The worker's end of the line to the page."""

    send: Callable[[Json], object]
    receive: Callable[[float | None], Json | None]
    """Waits so many seconds for a message, or for ever if given None."""
