"""Everything that touches spaCy's pipeline."""
