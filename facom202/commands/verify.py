"""`facom202 verify`: run the cases of a manifest and say what each result rests on."""

import click

from facom202.commands import BAD_USAGE, COMPARISON_FAILED, complain, options
from facom202.commands.completion import completing
from facom202.machine.arithmetic import ARITHMETICS
from facom202.support.formatting import as_json

_NO_ORIGINAL = (
    "The 1964 paper prints no data and no results, so no check here is against a 1964 printout."
)


@click.command("verify")
@click.argument("manifest", required=False, shell_complete=completing())
@click.option(
    "--case",
    "wanted",
    multiple=True,
    metavar="NAME",
    help="Run only this case. May be repeated, and may hold * as a wild card.",
)
@click.option(
    "--arithmetic",
    type=click.Choice(list(ARITHMETICS)),
    default="facom202",
    show_default=True,
    help="With another arithmetic, the recorded case last-bit is meant to fail.",
)
@options.engine
@options.text_or_json
@click.pass_context
def command(
    ctx: click.Context,
    manifest: str | None,
    wanted: tuple[str, ...],
    arithmetic: str,
    engine: str,
    format: str,
) -> None:
    """Check the bundled cases, or those in a MANIFEST.

    Prints a line for each check, with the kind of evidence that it rests on, and ends with
    status 1 if any fails. A manifest is a TOML file such as this:

    \b
        [[case]]
        name = "my flash"
        program = "flash-corrected.alg"
        decks = ["mine.crd"]
        jump = [2, 3]
        [[case.check]]
        evidence = "recorded by this emulator"
        printout = "mine.txt"

    \b
    Example: facom202 verify --case 'flash*'
    """
    from fnmatch import fnmatchcase

    from facom202.verify.checks import run_case
    from facom202.verify.manifest import BadManifest, bundled_manifest, load
    from facom202.verify.table import as_data, lay_out

    def matches(name: str, pattern: str) -> bool:
        return name == pattern or fnmatchcase(name, pattern)

    try:
        cases = load(bundled_manifest() if manifest is None else manifest)
        for pattern in wanted:
            if not any(matches(case.name, pattern) for case in cases):
                names = ", ".join(case.name for case in cases)
                raise BadManifest(f"there is no case '{pattern}'; the cases are {names}")
        if wanted:
            cases = [case for case in cases if any(matches(case.name, each) for each in wanted)]
        findings = [finding for case in cases for finding in run_case(case, arithmetic, engine)]
    except BadManifest as error:
        complain(error)
        ctx.exit(BAD_USAGE)
    if format == "json":
        click.echo(as_json(as_data(findings, arithmetic)), nl=False)
    else:
        click.echo("\n".join(lay_out(findings, arithmetic)))
    if manifest is None:
        click.echo(_NO_ORIGINAL, err=format == "json")
    if not all(finding.passed for finding in findings):
        ctx.exit(COMPARISON_FAILED)
