"""Runs PLY's parser on tables that are already built, and on a list of tokens.

It serves any grammar whose rules are the methods of a builder. Each method is given the values of
its rule's symbols, and returns the rule's value.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from types import SimpleNamespace
from typing import Any, NoReturn

from ply import yacc

Production = tuple[str, int, str | None]
"""The rule's name, its number of symbols, and the builder's method for it."""


class Ungrammatical(Exception):
    """The tokens do not fit the grammar."""

    def __init__(self, token: Any, expected: frozenset[str]) -> None:
        self.token = token
        """The first that does not fit, or None if they stop short."""
        self.expected = expected
        """The types of token that would have fitted there."""


class Driver:
    """A parser for one text at a time. PLY's parsers hold state, so threads cannot share one."""

    def __init__(
        self,
        builder: object,
        productions: Iterable[Production],
        actions: Mapping[int, Mapping[str, int]],
        gotos: object,
    ) -> None:
        rules = [
            SimpleNamespace(
                name=name, len=length, callable=method and _action(builder, method, length)
            )
            for name, length, method in productions
        ]
        table = SimpleNamespace(lr_productions=rules, lr_action=actions, lr_goto=gotos)
        self._parser = yacc.LRParser(table, self._give_up)

    def parse(self, tokens: Iterable[Any]) -> Any:
        """The value of the first rule. Raises Ungrammatical."""
        return self._parser.parse(lexer=SimpleNamespace(token=partial(next, iter(tokens), None)))

    def _give_up(self, token: Any) -> NoReturn:
        actions = self._parser.action[self._parser.state]
        raise Ungrammatical(token, frozenset(actions))


def unpacked(actions: Iterable[Mapping[int, str]]) -> dict[int, dict[str, int]]:
    """The actions as PLY wants them, from those that generate.py writes."""
    return {
        state: {type: action for action, types in row.items() for type in types.split()}
        for state, row in enumerate(actions)
    }


def _action(builder: object, name: str, length: int) -> Callable[[Any], None]:
    """PLY passes a rule's symbols in one list, with the result first."""
    method = getattr(builder, name)

    def of_one(production: Any) -> None:
        result, symbol = production.slice
        result.value = method(symbol.value)

    def of_three(production: Any) -> None:
        result, first, second, third = production.slice
        result.value = method(first.value, second.value, third.value)

    def of_any(production: Any) -> None:
        result, *symbols = production.slice
        result.value = method(*[symbol.value for symbol in symbols])

    return {1: of_one, 3: of_three}.get(length, of_any)  # the commonest are unrolled for speed
