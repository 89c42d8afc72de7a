"""From the text of a model to its syntax tree (syntax.py).

lexer.py finds the tokens. statement_splitter.py groups them into statements, and decides which
words are keywords. grammar.py parses one statement at a time, so a mistake never hides the next
one. messages.py words the mistakes, and parser.py puts the statements into their blocks.
engine.py runs the grammar, by the tables in lalr.py.
"""
