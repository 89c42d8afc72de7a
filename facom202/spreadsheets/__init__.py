"""Cells and workbooks, for the tables of `flash` and the sheets of `solve`.

workbook.py  reads an .xlsx file into rows of texts
cells.py     reads a number from a cell, however it is written
"""
