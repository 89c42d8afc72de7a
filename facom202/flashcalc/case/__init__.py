"""From a case file to a FlashCase.

case_file.py reads the keys, each value checked by values.py or feeds.py. table_sources.py gets each
table from its rows or its file, and harmonise_units.py brings the tables to the same units.
"""
