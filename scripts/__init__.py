"""The spaCy project's commands. Run each from the repository's root: ``python -m scripts.fit``."""

#: How a project command passes on ``vars.downloaded``, which its command line may override.
DOWNLOADED_VARIABLE = "NUSANTARA_DOWNLOADED"
