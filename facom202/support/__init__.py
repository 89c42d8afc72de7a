"""What every layer may use: one mechanism for each small job. Nothing here knows of the machine.

files.py       finds and reads a job's files, bundled ones too
toml_files.py  reads case files and manifests
units.py       units of measure, with unit_names.py for what engineers mean by each name
roots.py       bisection
formatting.py  results as aligned text, CSV and JSON
reports.py     the base of the API's results: their messages, and their view in a notebook
plots.py       results as pictures
extras.py      the advice for a library that is not installed
"""
