"""From files and options to a Model that is ready to be solved.

load.py decodes, parses and expands the model. It then applies the data files, which may be
TK!Solver's sheets (variable_sheet.py), and the options (options.py). All of those change the
model through overrides.py.
"""
