"""What the phases of `solve` share.

model.py, expressions.py    the scalar model, and the trees of its equations
origins.py, messages.py     where each part was written, and phrases for messages
algebra.py, derivatives.py  solving for a variable, and differentiating, symbolically
evaluator.py                an expression's value in Python, with its rounding error
special_functions.py        the logarithmic mean, its inverse, and Student's t
sparse_rank.py              Gaussian elimination that names the rows which cancel
outcome.py, limits.py       what solving gives back, and the largest model
"""
