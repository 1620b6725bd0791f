"""The spaCy project's commands. Run each from the repository's root: ``python -m scripts.fit``."""
