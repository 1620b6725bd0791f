"""Guessing which row is the header, and which column holds the text."""
