"""Real words that the lexicon lacks, made by taking rare roots out of it."""

from dataclasses import replace
from typing import NamedTuple

from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.languages.indonesian import hunspell
from spacy_nusantara.morphology.lexicon import Entry, Lexicon

from .datasets import in_tune_half

_CLITICS = ("nya", "ku", "mu", "lah", "kah", "pun")


class HeldOut(NamedTuple):
    #: The lexicon without the roots, and with them but not knowing which affixes they take.
    without_roots: Lexicon
    without_affixes: Lexicon
    roots: list[str]
    #: Each derived word, with its root.
    derived: dict[str, str]


def held_out(half: str, language: str = "id") -> HeldOut:
    """The "tune" or "report" half of the roots that are too rare to have a word count."""
    lexicon = load_lexicon(language)
    rare = {
        root
        for root, entry in lexicon.roots.items()
        if not entry.frequency and root.isalpha() and in_tune_half(root) == (half == "tune")
    }
    rare -= lexicon.spellings.keys()
    derived = {
        form: headword.text
        for headword in hunspell.headwords()
        if headword.text in rare
        for form in headword.forms
        if form.isalpha() and form not in lexicon.roots and not form.endswith(_CLITICS)
    }
    smaller = replace(
        lexicon,
        roots={root: entry for root, entry in lexicon.roots.items() if root not in rare},
        attested={form: root for form, root in lexicon.attested.items() if root not in rare},
    )
    smaller = smaller.with_letter_model(filter(str.isalpha, smaller.roots))
    bare = replace(smaller, roots=smaller.roots | dict.fromkeys(sorted(rare), Entry()))
    return HeldOut(smaller, bare, sorted(rare), dict(sorted(derived.items())))
