"""One ALGOL job, from its files to its paper.

runner.py           loads the files, compiles, runs, and gives the Result
libraries.py        the files of procedures that a program is linked with
engines.py          runs the compiled job in Python or in native code
auto_engine.py      decides when the engine `auto` leaves Python
journal.py          records a job's input, so that the other engine can run it again
precision.py        after an alarm, points out a constant that is finer than the word
catalogue.py        what each bundled file is; catalogue_notes.py says so after a run
"""
