"""Lemmatize the tokenized texts of a JSON file: ``python worker.py LANGUAGE TEXTS LEMMAS``.

It runs on other commits' code too, so it imports nothing but the package's public class.
"""

import json
import sys
from pathlib import Path

from spacy_nusantara import Lemmatizer

if __name__ == "__main__":
    language, source, target = sys.argv[1:]
    texts = json.loads(Path(source).read_text("utf-8"))
    lemmas = list(map(Lemmatizer(language).lemmatize_words, texts))
    Path(target).write_text(json.dumps(lemmas), "utf-8")
