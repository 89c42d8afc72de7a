"""The limits of the language system. docs/running.md explains them to users."""

SOURCE_BYTES = 1_000_000
"""The size of a source file."""

NESTING = 1_000
"""Brackets and `begin`s open at once, and statements or expressions within one another."""

PROCEDURE_NESTING = 50
"""Procedure declarations within one another."""

LITERAL_LENGTH = 1_000
"""Characters in a number, in a program or in data."""

LITERAL_EXPONENT = 99_999
"""The size of a number's decimal exponent."""

ERRORS = 50
"""Errors reported in one pass."""

CALL_DEPTH = 1_600_000
"""Procedure calls and evaluations of name parameters in progress at once.

Man-or-boy needs 1,572,864 for k = 20. More would only delay the refusal of endless recursion.
"""

STACK_BYTES = 2_000_000_000
"""Memory for those calls: a procedure with very many variables reaches this first."""

ARRAY_WORDS = 50_000_000
"""Elements of all the arrays that exist at once."""

ARRAY_DIMENSIONS = 32
"""Subscripts of one array."""
