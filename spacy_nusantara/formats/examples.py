"""Files of words with their right lemmas, to learn from."""

import warnings
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from .cells import label
from .errors import FilePath, InputError, warn
from .file_types import can_reread, suffix_of
from .tables import Table
from .treebanks import CONLLU, DOCBIN, GoldWord, read_conllu, read_docbin
from .word_lists import Pair, cell_text, forms_first, heads_pairs, pair_columns, pair_table

#: The columns of the table that ``review`` writes.
WORD, COUNT, LEMMA, DOUBT, EXAMPLE, CORRECT = REVIEW_COLUMNS = (
    "word", "count", "lemma", "doubt", "example", "correct",
)  # fmt: skip
#: A lemma that teaches nothing.
BLANK = ("", "_")
#: What people write under "correct" when they take it for a question.
_VERDICTS = {*"ok yes no true false correct wrong benar betul salah v x y 0 1".split()}


class Example(NamedTuple):
    word: str
    #: Empty for a word that is only context.
    lemma: str
    #: Whether a review table shows that we gave another lemma in the user's text.
    was_wrong: bool = False


#: In a table, each word is a sentence to itself.
Sentence = list[Example]


def read_examples(path: FilePath) -> list[Sentence]:
    """From a table of pairs, a review table, CoNLL-U or a DocBin."""
    if suffix_of(path) in (*CONLLU, DOCBIN):
        gold = read_docbin(path) if suffix_of(path) == DOCBIN else read_conllu(path)
        sentences = [sentence for words in gold for sentence in _as_cut_and_as_written(words)]
    else:
        table = pair_table(path, None, _heads_examples)
        if table.column([CORRECT]) is None and table.column([DOUBT]) is None:
            sentences = [[Example(pair.form, pair.lemma)] for pair in _pairs(table)]
        else:
            sentences = [[example] for example in _corrections(table)]
    if not any(example.lemma for sentence in sentences for example in sentence):
        problem = 'gives no lemmas, so nothing is learnt. In a review table, fill in "correct".'
        warn(path, None, problem)
    return sentences


def holds_corrections(path: FilePath) -> bool:
    """Whether this is a review table that someone has written in."""
    if not can_reread(path):
        return False
    with warnings.catch_warnings(), suppress(InputError):
        warnings.simplefilter("ignore")
        table = pair_table(path, None, _heads_examples)
        return any(cell_text(row.cells, table.column([CORRECT])) for row in table.rows)
    return False


def _as_cut_and_as_written(words: list[GoldWord]) -> Iterator[Sentence]:
    """A treebank has *rumah* and *nya* where running text has *rumahnya*. Both are examples."""
    parts = (part for word in words for part in word.parts or [word])
    yield [Example(part.form, _lemma(part)) for part in parts]
    if any(word.parts for word in words):
        yield [Example(word.form, _lemma(word) if word.parts else "") for word in words]


def _lemma(word: GoldWord) -> str:
    return next((lemma for lemma in word.lemmas if lemma.strip() not in BLANK), "")


def _heads_examples(cells: list[Any]) -> bool:
    return heads_pairs(cells) or {WORD, CORRECT} <= set(map(label, cells))


def _pairs(table: Table) -> list[Pair]:
    columns = pair_columns(table)
    rows = [row for row in table.rows if not cell_text(row.cells, 0).startswith("#")]
    if rows and all(len(row.cells) < 2 for row in rows) and not table.header:
        problem = "expected a word and its lemma. Separate them by a tab, comma or semicolon."
        raise InputError.at(table.path, rows[0].number, problem)
    pairs = (Pair.of(row, columns) for row in rows)
    return forms_first([pair for pair in pairs if _teaches(pair, table.path)])


def _corrections(table: Table) -> list[Example]:
    word, ours, correct = (table.column([name]) for name in (WORD, LEMMA, CORRECT))
    if word is None or correct is None:
        problem = 'a review table needs its columns "word" and "correct". Put them back.'
        raise InputError.at(table.path, table.titles + 1, problem)
    rows = (Pair.of(row, (word, correct, ours)) for row in table.rows)
    filled = [pair for pair in rows if _teaches(pair, table.path)]
    # *Bnr* does stand for *benar*, and a single such answer may be meant too.
    verdicts = [
        pair
        for pair in filled
        if pair.lemma.lower() in _VERDICTS and pair.lemma[0].lower() not in pair.form.lower()[:2]
    ]
    if len(verdicts) > 1:
        raise _no_lemma(verdicts[0], table.path)
    return [Example(form, lemma, given not in ("", lemma)) for _, form, lemma, given in filled]


def _teaches(pair: Pair, path: FilePath) -> bool:
    """False for a row without a lemma. A row that cannot be meant is an error."""
    if pair.lemma in BLANK:
        return False
    if not pair.form:
        problem = f"the lemma {pair.lemma[:40]!r} has no word. Add the word, or delete the row."
        raise InputError.at(path, pair.row, problem)
    if len(pair.form.split()) > 1:
        problem = (
            f"{pair.form[:40]!r} is several words. Give each its own row, or list it as slang."
        )
        raise InputError.at(path, pair.row, problem)
    if any(map(str.isalpha, pair.form)) and not any(map(str.isalnum, pair.lemma)):
        raise _no_lemma(pair, path)
    return True


def _no_lemma(pair: Pair, path: FilePath) -> InputError:
    problem = f"{pair.lemma[:40]!r} is no lemma of {pair.form[:40]!r}."
    return InputError.at(path, pair.row, f"{problem} Write the right one, or leave the cell empty.")
