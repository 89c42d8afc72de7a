"""The answers as users see them.

results.py gathers them by name, and gives JSON and CSV. text.py lays them out for a terminal or a
notebook, and charts.py and fit_charts.py draw them. trace.py words the order of calculation and
each iteration, for `--trace`.
"""
