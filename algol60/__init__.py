"""ALGOL 60, as the Revised Report defines it, compiled to Python."""
