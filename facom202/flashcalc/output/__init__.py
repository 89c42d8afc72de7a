"""The result as tables (result_tables.py) and charts (charts.py), and the report on the fits."""
