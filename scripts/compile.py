"""Compile the lexicons that are out of date, as building a wheel does."""

from spacy_nusantara.languages.compiled import compile_all

if __name__ == "__main__":
    print(f"Compiled: {', '.join(compile_all()) or 'nothing, as all are current'}")
