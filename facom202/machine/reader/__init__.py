"""The input devices: the card reader and the tape reader.

Both find numbers by the rules of numbers.py. Cards add those of cards/columns.py.
"""

from facom202.machine.cards.layout import DECK_BYTES
from facom202.machine.reader.card_reader import CardReader
from facom202.machine.reader.device import Reader
from facom202.machine.reader.tape_reader import TapeReader

__all__ = ["DECK_BYTES", "CardReader", "Reader", "TapeReader"]
