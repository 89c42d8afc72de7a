"""The cards (punch.py), and their run on the emulator, whose root is then checked (run.py)."""
