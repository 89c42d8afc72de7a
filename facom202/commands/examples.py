"""facom202 examples"""

import shutil
from pathlib import Path

import click

from algol60.diagnostics import printable
from facom202.jobs.catalogue import CATALOGUE
from facom202.support.files import BUNDLED_FOLDERS, bundled_files, bundled_folder
from facom202.support.formatting import aligned


@click.command("examples")
@click.option(
    "--copy",
    "destination",
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="Copy them into DIR. A file that is there already is left as it is.",
)
def command(destination: Path | None) -> None:
    """List the bundled programs, models and decks, or copy them.

    \b
    Example: facom202 examples --copy mine
    """
    if destination is None:
        _list()
    else:
        _copy(destination)


def _list() -> None:
    files = bundled_files()
    rows = [[name, CATALOGUE[name].description if name in CATALOGUE else ""] for name in files]
    lines = dict(zip(files.values(), aligned(rows), strict=True))
    for folder in BUNDLED_FOLDERS:
        click.echo(f"{folder}/")
        for path, line in lines.items():
            if Path(path).parent == Path(bundled_folder(folder)):
                click.echo(f"  {line}")
    click.echo("\nThese names work from any folder. --copy DIR gives you copies to edit.")


def _copy(destination: Path) -> None:
    copied = 0
    for folder in BUNDLED_FOLDERS:
        top = Path(bundled_folder(folder))
        for original in [*sorted(top.glob("*.*")), *sorted(top.glob("library/*.alg"))]:
            copy = destination / folder / original.relative_to(top)
            copy.parent.mkdir(parents=True, exist_ok=True)
            try:
                with original.open("rb") as source, copy.open("xb") as target:
                    shutil.copyfileobj(source, target)
                copied += 1
            except FileExistsError:
                if not (copy.is_file() and copy.read_bytes() == original.read_bytes()):
                    click.echo(printable(f"kept your own {copy}"), err=True)
    click.echo(printable(f"copied {copied} file{'' if copied == 1 else 's'} to {destination}"))
