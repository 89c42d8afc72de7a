"""What the phases of `flash` share: curves of points (curves.py) and messages (findings.py)."""
