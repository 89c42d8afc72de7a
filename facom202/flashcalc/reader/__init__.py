"""From a file of tables, as people save them, to each component's points.

table_file.py          reads the file into rows of cells, by delimited.py or fixed_width.py
transpose.py           turns a table whose temperatures run along a row
table_blocks.py        finds each table among the rows, with its title and headings
headings.py            what a heading says, in the words of vocabulary.py and pressures.py
value_column.py        chooses a component's column; temperature_column.py, the T beside it
points.py              reads the numbers from those two columns
"""
