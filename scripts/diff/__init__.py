"""The lemmas that differ between a commit and the working tree."""
