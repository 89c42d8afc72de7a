"""What the shell offers for an argument that is a file: one's own files, and the bundled ones."""

import os
from collections.abc import Callable
from typing import TYPE_CHECKING

import click

from facom202.support import files

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem


def completing(
    *suffixes: str,
) -> Callable[[click.Context, click.Parameter, str], list["CompletionItem"]]:
    """For `shell_complete=`. Bundled files with these endings are offered too."""

    def complete(ctx: click.Context, param: click.Parameter, typed: str) -> list["CompletionItem"]:
        from click.shell_completion import CompletionItem

        bundled = [name for name in files.bundled_files() if name.endswith(suffixes)]
        bundled = [name for name in bundled if name.startswith(typed)]
        if not bundled:
            return [CompletionItem(typed, type="file")]
        # Asked for its own list of files, bash would drop every other name.
        here = [name for name in os.listdir() if name.startswith(typed) and name[0] != "."]
        return [CompletionItem(name) for name in sorted({*here, *bundled})]

    return complete
