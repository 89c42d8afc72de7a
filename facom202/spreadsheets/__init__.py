"""Cells and workbooks, for the tables of `flash` and the sheets and data of `solve`.

workbook.py   reads an .xlsx file into rows of texts
separated.py  does the same for CSV and its like
cells.py      reads a number from a cell, however it is written
"""
