"""List the lemmas that differ between a commit and the working tree, commonest first."""

import argparse
import io
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from ..datasets import ROOT
from .answers import Commit, lemmas_of_tree
from .changes import changes
from .texts import LANGUAGES, texts


def compare(commit: Commit, language: str, top: int) -> None:
    tokens = texts(language)
    if not tokens:
        print(f"\n{language}: no corpus is present. Run: python -m spacy project assets")
        return
    after = lemmas_of_tree(ROOT, language, tokens)
    found = changes(tokens, commit.lemmas(language, tokens), after)
    changed, total = sum(change.times for change in found), sum(map(len, tokens))
    print(f"\n{language}: {changed:,} of {total:,} tokens differ, in {len(found):,} ways")
    for times, word, was, now, context in found[: top or None]:
        print(f"{times}\t{word}: {was} → {now}\t{context}")
    sys.stdout.flush()


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.diff", description=__doc__)
    parser.add_argument("commit", nargs="?", default="HEAD")
    parser.add_argument("-l", "--languages", nargs="+", choices=LANGUAGES, default=LANGUAGES)
    parser.add_argument("--top", type=int, default=40, help="changes to show of each; 0 for all")
    options = parser.parse_args()
    # On Windows, redirected output would get a code page that lacks the tweets' characters.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    with TemporaryDirectory() as scratch:
        commit = Commit(options.commit, Path(scratch))
        for language in options.languages:
            compare(commit, language, options.top)


if __name__ == "__main__":
    main()
