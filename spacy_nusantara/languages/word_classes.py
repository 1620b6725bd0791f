"""The closed classes of words that a language declares in its own ``word_classes.py``."""

from collections.abc import Mapping
from dataclasses import dataclass, field


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


@dataclass(frozen=True, kw_only=True, eq=False)
class WordClasses:
    #: Function words. The negations are among them only for spaCy's `is_stop`.
    stop_words: frozenset[str]
    #: Never removed as stop words, and never gained or lost by mending a spelling.
    negations: frozenset[str]
    #: Kept when stop words are removed, since they carry a review's verdict.
    meaningful: frozenset[str] = frozenset()
    #: Stop words that stay after a negation, which would otherwise fall on the next word.
    after_negation: frozenset[str] = frozenset()
    #: May stand between a negation and the word that it denies: *tidak terlalu enak*.
    inside_negation: frozenset[str] = frozenset()
    #: Reviewers stress these with a capital, and they are never part of a name: *sangat*.
    degree_words: frozenset[str] = frozenset()
    number_words: frozenset[str] = frozenset()
    #: Left in lower case in a Title Case headline.
    minor_words: frozenset[str] = frozenset()
    #: Written with a capital out of respect, or before a name, without being one.
    titles: frozenset[str] = frozenset()
    #: Clitics that make a name definite, in the forms that do so: Balinese *Bimane*, *Badunge*.
    articles: frozenset[str] = frozenset()
    #: Written with a full stop that ends no sentence, in their usual case: *Jl*, *dr*.
    abbreviations: frozenset[str] = frozenset()
    #: Written onto a price: *Rp*.
    currencies: frozenset[str] = frozenset()
    #: Symbols after a number or one of `before_unit`; elsewhere they may be slang.
    units: frozenset[str] = frozenset()
    before_unit: frozenset[str] = frozenset()
    #: Slang that is also something else, with the neighbours that show it is: ``anak_`` stands
    #: before it, ``_negeri`` after it, and ``_9`` is any number after it.
    literal_beside: Mapping[str, frozenset[str]] = field(default_factory=dict)
    #: The next word is likely a noun after these, and a verb after those.
    before_noun: frozenset[str] = frozenset()
    before_verb: frozenset[str] = frozenset()
    #: Whether a word may end in an apostrophe or a backtick, written for a glottal stop.
    final_apostrophe: bool = False
    #: Each letter of these words that may be written in other ways, followed by those ways.
    accents: tuple[str, ...] = ("eéèê",)
