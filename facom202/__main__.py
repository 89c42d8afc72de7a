"""Where the `facom202` command starts."""

from algol60.runtime.guards import collect_garbage_seldom


def main() -> None:
    # Before the imports, which make many objects and no garbage.
    collect_garbage_seldom()
    from facom202 import commands

    commands.main()


if __name__ == "__main__":
    main()
