"""The answers as users see them: by name (figures.py), as text (text.py), or drawn (charts.py)."""
