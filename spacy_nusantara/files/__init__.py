"""Lemmatizing whole files: sources of records, writers, and the loop between them."""
