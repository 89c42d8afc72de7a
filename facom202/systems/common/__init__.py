"""What the systems share: their form, the clues that they go by, and the layout of numbers.

unsupported.py knows the look of some systems that we do not run.
"""
