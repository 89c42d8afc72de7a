"""The FACOM 202 as a program sees it: the word, its arithmetic, and the devices.

word.py, arithmetic/     the 48 bits, and exact operations on them
cards/, reader/          decks and their formats; then numbers, read from cards or tape
printer.py, switches.py  the paper, and the console's sense switches
procedures/              the standard procedures, through which ALGOL reaches the devices
timing.py                how long the real machine would have taken
"""
