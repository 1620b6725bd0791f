"""``spacy-nusantara explain``"""

import argparse
import json

from ..formats.atomic import write_text
from ..lemmatizer import Lemmatizer
from ..morphology.result import NAME, NONWORD, Candidate
from ..running_text import Token, analyse_text
from .options import Commands, add_lemmatizer_flags, columns, make_lemmatizer

#: The table shows the commonest words of a family; JSON has all that are known.
_FAMILY_SHOWN = 12


def add_parser(commands: Commands) -> None:
    parser = commands.add_parser("explain", help="show a word's ranked analyses and its family")
    parser.add_argument("words", nargs="+", metavar="WORD", help="quote a phrase for its context")
    parser.add_argument("--json", action="store_true", help="write JSON")
    add_lemmatizer_flags(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    lemmatizer = make_lemmatizer(options)
    tokens = [token for text in options.words for token in analyse_text(lemmatizer, text)]
    if options.json:
        records = [
            t.to_dict() | {"why": t.reason, "family": _family(lemmatizer, t)} for t in tokens
        ]
        write_text(None, json.dumps(records, ensure_ascii=False) + "\n")
        return
    # Punctuation needs no explaining, unless it is all that was asked about.
    shown = [token for token in tokens if any(map(str.isalnum, token.text))] or tokens
    write_text(None, "\n".join(_block(lemmatizer, t, bool(options.dictionary)) for t in shown))


def _block(lemmatizer: Lemmatizer, token: Token, with_glosses: bool) -> str:
    glosses = lemmatizer.glosses(token.text) if with_glosses else []
    meaning = f" ({', '.join(glosses)})" if glosses else ""
    block = f"{token.text} → {token.lemma}{meaning}\n  language: {token.language or 'none'}\n"
    if token.features:
        block += f"  features: {token.features}\n"
    block += f"  why: {token.reason}\n"
    if token.status != NONWORD:
        block += _table(token.candidates, lemmatizer.mode)
    if family := _family(lemmatizer, token):
        more = len(family) - _FAMILY_SHOWN
        words = ", ".join(family[:_FAMILY_SHOWN]) + f" and {more} more" * (more > 0)
        block += f"  family of {token.best.root}: {words}\n"
    return block


def _table(candidates: list[Candidate], mode: str) -> str:
    """A published method gives 0 to each candidate that it did not choose, so those all stay."""
    rows = [["root", "score", "dice", "status", "morphemes", "path"]]
    for c in candidates:
        if c is candidates[0] or mode != "ranked" or round(c.score, 2):
            numbers = [f"{c.score:.2f}", f"{c.dice:.2f}"]
            rows.append([c.root, *numbers, c.status, " ".join(c.morphemes), " > ".join(c.path)])
    return columns(rows, "  ")


def _family(lemmatizer: Lemmatizer, token: Token) -> list[str]:
    if token.status in (NAME, NONWORD):
        return []
    return lemmatizer.family(token.best.root, only_known=True)
