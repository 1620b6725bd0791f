"""Lists of words, and of forms with their lemmas."""

import re
import warnings
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from .cells import Row, as_text, filled_width, label
from .errors import FilePath, InputError, counted, warn
from .file_types import can_reread, format_of
from .guessing.headers import IsHeader
from .json_lists import json_table
from .tables import Table
from .text import TextFile

FORM_LABELS = ("form", "word", "token", "kata", "bentuk", "kata berimbuhan", "kata asli", "input")
LEMMA_LABELS = (
    *("lemma", "root", "stem", "lema", "dasar", "kata dasar", "akar", "gold"),
    *("hasil", "hasil stemming", "stemming"),
)
#: The two columns of a slang dictionary.
SLANG_LABELS = (
    *("slang", "slang word", "slangword", "kata slang", "alay", "kata alay", "gaul", "kata gaul"),
    *("informal", "kata informal", "tidak baku", "kata tidak baku", "non baku", "nonbaku"),
    *("singkatan", "abbreviation", "typo", "original", "before", "sebelum", "transformed", "salah"),
    *("kata singkatan", "kata typo", "kata salah", "tidak formal", "kata tidak formal", "asli"),
    *("kata non baku", "kata nonbaku", "bahasa gaul", "bahasa alay", "slang words", "contraction"),
)
STANDARD_LABELS = (
    *("formal", "formal word", "kata formal", "baku", "kata baku", "standard", "standar", "normal"),
    *("normalized", "normalisasi", "replacement", "pengganti", "kepanjangan", "arti", "artinya"),
    *("meaning", "makna", "after", "sesudah", "original for", "benar", "perbaikan", "correction"),
    *("kata normal", "kata standar", "kata pengganti", "kata benar", "kata perbaikan", "fix"),
    *("bahasa baku", "bahasa formal", "hasil normalisasi", "kata normalisasi", "formal words"),
)
_PAIR_LABELS = {*FORM_LABELS, *LEMMA_LABELS, *SLANG_LABELS, *STANDARD_LABELS}
_LIST_LABELS = {
    *(*FORM_LABELS, *LEMMA_LABELS),
    *("words", "roots", "stopword", "stopwords", "stop word", "stop words"),
    *("kata stop", "kata stopword", "kata henti", "stoplist"),
}
_HEADER_WORDS = {"no", "id", "kata", "word", "words", "form", "lemma", "stem", "root", "hasil"}
CATEGORY_LABELS = ("category", "kategori", "class", "kind", "type", "jenis", "dialect")
#: Between a form and its lemma, in a file that is no table: gw:saya
_PAIR_MARKS = ("=>", "->", "→", ":", "=", " - ")
_is_row_number = re.compile(r"\d+\.?0?").fullmatch
_QUOTED = re.compile("[\"'“‘](.*)[\"'”’]").fullmatch
_UNIMORPH_TAGS = re.compile(r"(?:V|N|ADJ)(?:;[A-Z0-9.+]+)+").fullmatch
#: More words with only spaces between them are a list, and no phrase.
_LONGEST_PHRASE = 3


class Pair(NamedTuple):
    row: int
    form: str
    lemma: str
    category: str

    @classmethod
    def of(cls, row: Row, columns: Sequence[int | None]) -> "Pair":
        return cls(row.number, *(_bare(cell_text(row.cells, column)) for column in columns))


def read_word_list(
    path: FilePath, forms: bool = False, languages: Collection[str] = ()
) -> list[str]:
    """Words one to a line or with commas between, or a table's column of roots (or of `forms`).

    Of JSON that is grouped by language, only the groups of `languages` are read.
    """
    table = json_table(path, None, _heads_list, languages, words=True)
    if table is None and format_of(path) in ("csv", "tsv", "xlsx"):
        table = Table.open(path, _heads_list)
    lines = _lines_of_words(path) if table is None else _column_of_words(table, forms)
    words = []
    for number, line in lines:
        found = _cut_at_commas(line)
        if len(found) > 1 and not forms:  # A root's gloss or form would become a root.
            problem = f"{line[:40]!r} is not one word. Put one word on each line."
            raise InputError.at(path, number, problem)
        words += found
    if words and all(len(word.split()) > _LONGEST_PHRASE for word in words[:-1] or words):
        words = [_bare(word) for line in words for word in line.split()]
    if not any(character.isalpha() for word in words for character in word):
        warn(path, None, "holds no words. Put one word on each line.")
    return words


def _lines_of_words(path: FilePath) -> list[tuple[int, str]]:
    """What follows a tab is a note, such as a count, unless the file is one line."""
    lines = [(n, line.strip()) for n, line in enumerate(TextFile(path), 1) if line.strip()]
    if len(lines) == 1 and lines[0][1].count("\t") > 1:
        return [(1, word) for word in lines[0][1].split("\t")]
    return [(n, re.sub(r"^\d+\t", "", line).split("\t")[0]) for n, line in lines]


def _column_of_words(table: Table, forms: bool) -> list[tuple[int, str]]:
    if table.header and not table.sample and filled_width(table.header) > 2:
        table.start_at(0, has_header=False)  # One line of words, of which "kata" is one.
    order = (FORM_LABELS, LEMMA_LABELS) if forms else (LEMMA_LABELS, FORM_LABELS)
    named = map(table.column, (*order, _LIST_LABELS, SLANG_LABELS if forms else STANDARD_LABELS))
    column = next((column for column in named if column is not None), None)
    if column is None:
        column = _skip_numbering(table, 1)
        widest = max((filled_width(row.cells) for row in table.sample), default=0)
        is_row_of_words = len(table.sample) == 1 or (forms and widest > column + 2)
        if is_row_of_words and not table.header:
            cells = ((row.number, as_text(cell)) for row in table.rows for cell in row.cells)
            return [(number, text) for number, text in cells if not _is_row_number(text)]
    return [(row.number, cell_text(row.cells, column)) for row in table.rows]


def _cut_at_commas(line: str) -> list[str]:
    line = line.partition("#")[0].strip().strip("[]")
    words = [word.strip() for word in re.split("[,;]", _bare(line, whole=True))]
    return list(filter(None, map(_bare, words)))


def _bare(text: str, whole: bool = False) -> str:
    """Less the quotation marks and the comma that it had in a program. Madurese keeps its '."""
    text = text.strip().rstrip(",;").strip()
    match = _QUOTED(text)
    return match[1].strip() if match and not (whole and text[0] in match[1]) else text


def _skip_numbering(table: Table, needed: int) -> int:
    """The first column that does not number the rows. A row above the numbers is a header."""
    column = 0
    rows = [row.cells for row in table.sample if filled_width(row.cells) > 1]
    spare = max(map(filled_width, rows), default=0) - needed
    while column < spare and all(
        _is_row_number(cell_text(row, column)) for row in rows[1:] or rows
    ):
        if not table.header and not _is_row_number(cell_text(rows[0], column)):
            table.start_at(table.titles, has_header=True)
        column += 1
    return column


def read_word_pairs(path: FilePath) -> dict[str, str]:
    """Forms and their lemmas, or roots and their glosses."""
    table = pair_table(path, None)
    pairs = list(_pairs(table))
    # Published slang dictionaries have a row for each use of a word. In a list of one's own, a
    # second lemma is a slip.
    if table.column(SLANG_LABELS) is None:
        given: dict[str, str] = {}
        for row, form, lemma, _ in pairs:
            if given.setdefault(form, lemma) != lemma:
                problem = f"{form!r} is given both {given[form]!r} and {lemma!r}. Keep one"
                raise InputError.at(path, row, f"{problem}, or give the file as slang.")
    return _one_answer_each(pairs, path)


def read_slang(path: FilePath) -> dict[str, str]:
    """Slang in lower case, and its standard spelling, which is empty for a word to remove."""
    table = pair_table(path, None)
    if titles := table.titles * (not table.header):  # One word alone is an entry, and no title.
        table.start_at(0, has_header=False)
        lone = (
            i for i, row in enumerate(table.sample[:titles]) if " " not in cell_text(row.cells, 0)
        )
        table.start_at(next(lone, titles), has_header=False)
    return _one_answer_each(map(_tidy, _pairs(table, may_be_empty=True)), path)


def tidy_slang(entries: Iterable[tuple[Any, Any]]) -> dict[str, str]:
    """As `read_slang`, of a mapping's items. None and NaN, which pandas gives, are empty."""
    pairs = []
    for form, standard in entries:
        if not all(isinstance(side, str | int | float | None) for side in (form, standard)):
            raise ValueError(f"{form!r} is mapped to {standard!r}. Map text to text.")
        form, standard = (as_text(side) if side == side else "" for side in (form, standard))
        pairs.append(_tidy(Pair(0, form, standard, "")))
    return _one_answer_each((pair for pair in pairs if pair.form), "slang")


def _tidy(pair: Pair) -> Pair:
    form, lemma = (" ".join(side.split()) for side in (pair.form.lower(), pair.lemma))
    return Pair(pair.row, form, lemma, "")


def _one_answer_each(pairs: Iterable[Pair], origin: FilePath) -> dict[str, str]:
    answers: dict[str, list[Pair]] = {}
    for pair in pairs:
        answers.setdefault(pair.form, []).append(pair)
    chosen = {form: given[0].lemma for form, given in answers.items()}
    rivals = []
    for form, given in answers.items():
        if len(given) > 1:
            chosen[form] = Counter(pair.lemma for pair in given).most_common(1)[0][0]
            rivals += [p for p in given if p.lemma.lower() != chosen[form].lower()][:1]
    if rivals:
        row, form, lemma, _ = rivals[0]
        problem = (
            f"a second meaning for {counted(len(rivals), 'word')}. The most frequent wins, or else "
            f"the first: {form!r} gives {chosen[form]!r}, not {lemma!r}"
        )
        warnings.warn(f"{origin}: {problem}{f' (row {row})' if row else ''}.", stacklevel=3)
    return chosen


def read_pairs(path: FilePath, encoding: str | None = None) -> Iterator[Pair]:
    """The columns that the header names, or else form, lemma and category in that order."""
    return _pairs(pair_table(path, encoding))


def heads_pairs(cells: list[Any]) -> bool:
    labels = [name for name in map(label, cells) if name in _PAIR_LABELS]
    # "bener,benar" is an entry, and so is "benar,benar".
    return len(set(labels)) > 1 and not set(labels) <= set(STANDARD_LABELS)


def _heads_list(cells: list[Any]) -> bool:
    return heads_pairs(cells) or not _LIST_LABELS.isdisjoint(map(label, cells))


def pair_table(path: FilePath, encoding: str | None, is_header: IsHeader = heads_pairs) -> Table:
    table = json_table(path, encoding, is_header)
    table = table or Table.open(path, is_header, encoding=encoding)
    narrow = [row.cells[0] for row in table.sample if filled_width(row.cells) == 1]
    if table.file and len(narrow) > len(table.sample) / 2 and can_reread(path):
        for mark in _PAIR_MARKS:
            if sum(mark in line for line in narrow) > len(narrow) / 2:
                lines = enumerate(TextFile(path, encoding), 1)
                rows = [Row(n, list(map(_bare, line.split(mark)))) for n, line in lines]
                return Table(path, [row for row in rows if any(row.cells)], is_header)
    return table


def _named_columns(table: Table) -> tuple[int | None, int | None]:
    form, lemma = table.column(FORM_LABELS), table.column(LEMMA_LABELS)
    slang, standard = table.column(SLANG_LABELS), table.column(STANDARD_LABELS)
    if lemma is None and standard is None and slang is not None and form is not None:
        return slang, form  # singkatan, kata
    if form is None and slang is None and standard is not None:
        return lemma, standard  # a dictionary: root, meaning
    return slang if form is None else form, standard if lemma is None else lemma


def pair_columns(table: Table, names: tuple[str, str] = ("form", "lemma")) -> Sequence[int | None]:
    """Those of the form, the lemma and the category. An error asks for these `names`."""
    if table.header:
        columns = _named_columns(table)
        if None in columns:
            problem = 'the header needs a column "{}" and a column "{}".'.format(*names)
            raise InputError.at(table.path, None, problem)
        return *columns, table.column(CATEGORY_LABELS)
    first = _skip_numbering(table, 2)
    # One name is enough to say that the standard spelling comes first.
    if table.column(STANDARD_LABELS) == first or table.column(SLANG_LABELS) == first + 1:
        return first + 1, first, first + 2
    return first, first + 1, first + 2


def forms_first(pairs: list[Pair]) -> list[Pair]:
    """UniMorph puts the root first, and repeats a form for each of its tag sets."""
    if not all(_UNIMORPH_TAGS(pair.category) for pair in pairs[:20]):
        return pairs
    return [Pair(row, form, root, tags.split(";")[0]) for row, root, form, tags in pairs]


def _pairs(table: Table, may_be_empty: bool = False) -> Iterator[Pair]:
    path = table.path
    columns = pair_columns(table, ("slang", "formal")) if may_be_empty else pair_columns(table)
    incomplete, complete = [], False
    for row in table.rows:
        cells, (number, form, lemma, category) = row.cells, Pair.of(row, columns)
        if cell_text(cells, 0).startswith("#"):
            continue
        if form and lemma:
            if not (complete or table.header) and _looks_like_header(cells):
                problem = 'is read as data. If it is a header, name its columns "form" and "lemma".'
                warn(path, number, problem)
            complete = True
            yield Pair(number, form, lemma, category)
        elif form and may_be_empty:
            complete = complete or len(cells) > 1
            yield Pair(number, form, "", category)
        elif form or lemma or not may_be_empty:
            incomplete.append(number)
    if table.sample and not complete and (incomplete or may_be_empty):
        problem = "expected a form and its lemma. Separate them by a tab, comma or semicolon."
        if may_be_empty:
            problem = problem.replace("a form and its lemma", "slang and its standard spelling")
        raise InputError.at(path, (incomplete or [table.sample[0].number])[0], problem)
    if not complete:
        warn(path, None, "holds no words. Put a word and its answer on each line.")
    if incomplete:
        what = "the slang word" if may_be_empty else "the form or lemma"
        warn(path, incomplete[0], f"{what} is empty; skipped {len(incomplete)} such row(s).")


def _looks_like_header(cells: list[object]) -> bool:
    return not _HEADER_WORDS.isdisjoint(label(" ".join(map(as_text, cells))).split())


def cell_text(cells: list[object], column: int | None) -> str:
    text = as_text(cells[column]) if column is not None and column < len(cells) else ""
    return text.replace("\xa0", " ").strip()
