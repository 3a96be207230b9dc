"""The results of a run: labelled values, tables, files and messages."""
