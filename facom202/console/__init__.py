"""The operator's console in a browser. Nothing here is part of the public Python API.

The page in static/ gives its work to a worker, which it reaches in one of two ways:

    facom202 console   page <-> server.py <-> relay.py <-> worker.py, a process <-> tasks.py
    with --export      page <-> export/static/python.js <-> browser.py, in Pyodide <-> tasks.py

protocol.py    the messages, which are the same either way
tasks.py       what a worker does: machine.py and typewriter.py for a run, models.py for a model,
               colouring.py for the editor, and wording.py for their messages
shelf.py       what the page begins with: programs, decks, and the lesson from lesson.py
guards.py      whom the server answers; limits.py has the sizes that it takes
export/        writing the console as static files
"""
