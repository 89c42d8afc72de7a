"""Improvements that change no bit of any result, and the analysis that permits them."""
