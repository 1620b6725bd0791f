"""``spacy-nusantara explain``"""

import argparse
import json

from ..formats.atomic import write_text
from ..lemmatizer import Lemmatizer
from ..morphology.result import NAME, NONWORD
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
    blocks = []
    for token in tokens:
        glosses = lemmatizer.glosses(token.text) if options.dictionary else []
        rows = [["root", "score", "dice", "status", "morphemes", "path"]]
        for c in token.candidates:
            numbers = [f"{c.score:.2f}", f"{c.dice:.2f}"]
            rows.append([c.root, *numbers, c.status, " ".join(c.morphemes), " > ".join(c.path)])
        meaning = f" ({', '.join(glosses)})" if glosses else ""
        blocks.append(
            f"{token.text} → {token.lemma}{meaning}\n  language: {token.language or 'none'}\n"
        )
        if token.features:
            blocks[-1] += f"  features: {token.features}\n"
        blocks[-1] += f"  why: {token.reason}\n{columns(rows, '  ')}"
        if family := _family(lemmatizer, token):
            more = len(family) - _FAMILY_SHOWN
            shown = ", ".join(family[:_FAMILY_SHOWN]) + f" and {more} more" * (more > 0)
            blocks[-1] += f"  family of {token.best.root}: {shown}\n"
    write_text(None, "\n".join(blocks))


def _family(lemmatizer: Lemmatizer, token: Token) -> list[str]:
    if token.status in (NAME, NONWORD):
        return []
    return lemmatizer.family(token.best.root, only_known=True)
