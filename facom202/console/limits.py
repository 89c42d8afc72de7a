"""The console's own limits. Those of the paper are in static/paper.js."""

UPLOAD_BYTES = 8_000_000
"""A program, or the decks in the hopper together: about 100,000 cards of text."""

DRAWN_CARDS = 25_000
"""A deck with more is run, but not drawn."""

MESSAGE_BYTES = 4 * UPLOAD_BYTES
"""One message between the page and a worker. The largest is the job, with its files encoded."""

WORKERS = 64
"""Processes of the local console at once. Each open page has one."""

RESULT_NUMBERS = 250_000
"""In the table of a sweep or a trend."""

UNSENT_CHARACTERS = 200_000
"""Printing that waits in a worker for the page to take it. Beyond this the program waits too."""
