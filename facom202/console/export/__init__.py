"""`facom202 console --export`: the console as static files, whose worker runs in the browser.

runtime.py     fetches Pyodide, which is Python as WebAssembly, and checks it
archives.py    zips our own code, and each library that it needs
precompile.py  adds bytecode to the zips, under Pyodide's own Python
folder.py      lays out the folder, with the page and the scripts of static/
licences/      those of the runtime, whose package has none
"""


class ExportError(Exception):
    """The export cannot be made. The message says why, and what to do."""
