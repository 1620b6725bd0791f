"""Analyses as HTML: the page that ``spacy-nusantara serve`` gives, and `render` for notebooks."""
