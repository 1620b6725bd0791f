"""Users' own word lists, and the lexicon that results from them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

from ..formats.errors import InputError
from ..morphology.lexicon import BORROWED, NATIVE, UNCHECKED, USER, Entry, Lexicon
from ..morphology.spelling import Spelling
from .learnt import Learnt

#: The words themselves, or the path of a file that holds them.
Words = str | PathLike[str] | Iterable[str]
Pairs = str | PathLike[str] | Mapping[str, str]
#: A path, sentences of (word, lemma), or what `Learnt.to_dict` gives.
Examples = str | PathLike[str] | Iterable[Iterable[tuple[str, str | None]]] | Mapping[str, Any]

# A user's root counts as a fairly common word with a few derivatives.
_USERS_ROOT = Entry(4.0, 3, frozenset(), USER, 3.0)
_LEARNT_ROOT = _USERS_ROOT._replace(origin=NATIVE)
_DICTIONARY_ROOT = Entry(3.0, 1, origin=UNCHECKED, in_use=2.0)


@dataclass(frozen=True)
class WordLists:
    """Holds normalised words, never paths, so that it can be saved as it is."""

    added: frozenset[str] = frozenset()
    removed: frozenset[str] = frozenset()
    replacement: frozenset[str] | None = None
    protected: frozenset[str] = frozenset()
    overrides: Mapping[str, str] = field(default_factory=dict)
    #: Root to its glosses, separated by commas.
    dictionary: Mapping[str, str] = field(default_factory=dict)
    #: An informal word or phrase to its standard one, which may be empty.
    slang: Mapping[str, str] = field(default_factory=dict)
    learnt: Learnt = field(default_factory=Learnt)

    @property
    def has_own_words(self) -> bool:
        return bool(self.protected or self.overrides or self.slang)

    @property
    def change_roots(self) -> bool:
        lists = (self.added, self.removed, self.dictionary, self.learnt.roots)
        return self.replacement is not None or any(lists)

    def to_dict(self) -> dict[str, Any]:
        """The lists under the names of the options that set them."""
        return {
            "add_roots": sorted(self.added),
            "remove_roots": sorted(self.removed),
            "lexicon": None if self.replacement is None else sorted(self.replacement),
            "protected": sorted(self.protected),
            "overrides": dict(sorted(self.overrides.items())),
            "dictionary": dict(sorted(self.dictionary.items())),
            "slang": dict(sorted(self.slang.items())),
            "learn": self.learnt.to_dict() if self.learnt else None,
        }

    def apply(self, base: Lexicon, spelling: Spelling) -> Lexicon:
        """`base` as the user wants it. `base` is shared and stays as it is."""
        if not self.change_roots:
            return base
        own = {spelling.key(root): root for root in sorted(self.replacement or ())}
        added = {spelling.key(root): root for root in sorted(self.added)}
        if self.replacement is None:
            roots, spellings = dict(base.roots), dict(base.spellings)
        else:
            # What is known of a root still helps to rank it.
            roots = {key: base.roots.get(key, Entry())._replace(origin=NATIVE) for key in own}
            spellings = {}
        listed = {spelling.key(root): root for root in sorted(self.dictionary)}
        for key in listed:
            roots[key] = _listed(roots.get(key))
        # A root that was learnt in one language leaves another language's own entry as it is.
        learnt = {spelling.key(root): root for root in sorted(self.learnt.roots)}
        learnt = {k: r for k, r in learnt.items() if k not in roots or roots[k].origin == BORROWED}
        roots |= dict.fromkeys(learnt, _LEARNT_ROOT)
        for key in added:
            known = base.roots.get(key, _USERS_ROOT)
            roots[key] = known._replace(origin=USER, frequency=max(known.frequency, 4.0))
        spellings |= {key: root for key, root in (learnt | own | added).items() if " " in root}
        for root in self.removed:
            roots.pop(spelling.key(root), None)
        written = listed | base.written | learnt | own | added
        return replace(
            base,
            roots=roots,
            spellings=spellings,
            irregular=_leading_to(roots, base.irregular, spelling),
            names=base.names - self.added,
            banned=frozenset(map(spelling.key, self.removed)),
            written={k: root for k, root in written.items() if k != root},
        )


def _listed(known: Entry | None) -> Entry:
    """A dictionary lists derived words and mistakes too, so it counts no more than a cognate."""
    if known is None:
        return _DICTIONARY_ROOT
    if known.origin != BORROWED:
        return known
    return known._replace(origin=UNCHECKED, frequency=known.frequency + 1, family=known.family + 1)


def _leading_to(
    roots: dict[str, Entry], table: dict[str, str], spelling: Spelling
) -> dict[str, str]:
    return {form: root for form, root in table.items() if spelling.key(root) in roots}


def read_words(words: Words, spelling: Spelling, forms: bool = False) -> frozenset[str]:
    if hasattr(words, "columns"):
        raise TypeError('Expected words, not a table. Give one column, such as df["word"].')
    if isinstance(words, str | PathLike):
        from ..formats.word_lists import read_word_list

        if isinstance(words, str) and words.isalpha() and not Path(words).exists():
            raise InputError(f"There is no file {words!r}. For one word, give a list: [{words!r}].")
        words = read_word_list(words, forms)
    return frozenset(filter(None, (_normalise(word, spelling) for word in words)))


def read_pairs(pairs: Pairs, spelling: Spelling) -> dict[str, str]:
    if isinstance(pairs, str | PathLike):
        from ..formats.word_lists import read_word_pairs

        pairs = read_word_pairs(pairs)
    if not isinstance(pairs, Mapping):
        raise TypeError(f"Expected a mapping, or the path of a file, not {type(pairs).__name__}.")
    for form, lemma in pairs.items():
        if not isinstance(lemma, str) or not lemma.strip():
            raise ValueError(f"{form!r} is mapped to {lemma!r}. Map it to some text.")
    return {_normalise(form, spelling): lemma.strip() for form, lemma in pairs.items()}


def read_slang(slang: Pairs, spelling: Spelling) -> dict[str, str]:
    from ..formats import word_lists

    if isinstance(slang, str | PathLike):
        pairs = word_lists.read_slang(slang)
    elif hasattr(slang, "items") and not hasattr(slang, "columns"):
        pairs = word_lists.tidy_slang(slang.items())
    else:
        raise TypeError(
            f"Expected slang as a mapping or the path of a file, not {type(slang).__name__}. "
            "For two columns, give dict(zip(informal, standard))."
        )
    return {_normalise(form, spelling): standard for form, standard in pairs.items()}


def _normalise(word: str, spelling: Spelling) -> str:
    if not isinstance(word, str):
        raise TypeError(f"A word list holds text, not {word!r}. Remove it or make it a string.")
    return " ".join(spelling.normalise(word).split())
