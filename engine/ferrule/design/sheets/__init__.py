"""Spreadsheets to the same entries as a design file holds."""
