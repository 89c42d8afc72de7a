"""How large a model may be. One that is larger is refused before the work is done."""

ARRAY_ELEMENTS = 100_000
VARIABLES = 200_000
EQUATIONS = 50_000
"""Scalar ones, not counting givens."""
TERMS = 2_000_000
"""Names, numbers and operations in all the scalar equations together."""
NESTING = 100
"""Of operations in an expression, with those of macros' arguments. A sum of any length is one."""
MACRO_DEPTH = 50
MACRO_CALLS = 20_000
SWEEP_CASES = 100_000
FUNCTION_DEPTH = 20
INCLUDE_DEPTH = 20
INCLUDED_FILES = 200
