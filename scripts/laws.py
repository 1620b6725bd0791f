"""The laws: changes to a word's spelling that must not change its lemma.

They need no labels, so they serve as tests, as figures, and as examples for the fit.
"""

import re
from collections.abc import Callable
from random import Random

from spacy_nusantara.morphology.analyser import Analyser
from spacy_nusantara.morphology.automaton import EMPTY, Chain
from spacy_nusantara.morphology.synthesis import spell

#: From a word to its changed spelling, or to "" if the law does not cover the word.
Law = Callable[[str, Analyser], str]

_BEFORE_1972 = {"j": "dj", "y": "j", "c": "tj", "kh": "ch"}
_OLD_LETTERS = re.compile("kh|[jyc]")


def stretched(word: str, analyser: Analyser) -> str:
    """Its last letter, or its last vowel, three to five times."""
    chance = Random(word)
    last_vowel = max(map(word.rfind, analyser.grammar.vowels))
    place = chance.choice([len(word) - 1, last_vowel % len(word)])
    return word[:place] + word[place] * chance.randint(2, 4) + word[place:]


def last_letter_twice(word: str, analyser: Analyser) -> str:
    return word + word[-1]


def doubled_with_2(word: str, analyser: Analyser) -> str:
    """A word with no root in the lexicon is left out, since *mp2* and *dota2* are no doubles."""
    is_another_word = analyser.spelling.key(f"{word}-{word}") in analyser.lexicon.roots
    return f"{word}2" * bool(len(word) > 2 and analyser.rooted(word) and not is_another_word)


def usual_clitic(word: str, analyser: Analyser) -> Chain | None:
    """The language's first one that fits: Indonesian *-nya*."""
    chains = (c for c in analyser.automaton.suffixes if c.clitics == 1 and not (c.key or c.rarity))
    return next((chain for chain in chains if chain.fits(word) and not chain.replaces), None)


def root_with_clitic(word: str, analyser: Analyser) -> str:
    """A preposition of two letters takes none."""
    is_root = len(word) > 2 and any(best.whole for best in analyser.rooted(word)[:1])
    clitic = usual_clitic(word, analyser)
    return spell(word, EMPTY, clitic) if clitic and is_root else ""


def old_spelling(word: str, analyser: Analyser) -> str:
    """As before 1972, and for half of the words as before 1947. Slang is younger than that."""
    if word in analyser.slang or not any(
        rule.pattern == "oe" for rule in analyser.spelling.variants
    ):
        return ""
    old = _OLD_LETTERS.sub(lambda letter: _BEFORE_1972[letter[0]], word)
    old = old.replace("u", "oe") if Random(word).random() < 0.5 else old
    return old * (old != word and bool(analyser.rooted(word)))


def ku_before_verb(word: str, analyser: Analyser) -> str:
    standard = [best for best in analyser.rooted(word)[:1] if not best.respelled]
    firsts = [name for best in standard for name in best.prefix.morphemes[:1]]
    is_verb = firsts in (["meN-"], ["ber-"], ["ter-"])
    return f"ku{word}" * (is_verb and "ku" in analyser.grammar.proclitics)


LAWS: dict[str, Law] = {
    "stretched": stretched,
    "last letter twice": last_letter_twice,
    "doubled with 2": doubled_with_2,
    "a root with a clitic": root_with_clitic,
    "old spelling": old_spelling,
    "ku- before a verb": ku_before_verb,
}


#: A formal sentence, one of slang, and one that the word starts.
SENTENCES = {
    "in a formal sentence": "Kemarin pejabat daerah itu bertemu dengan {} di kantor pusat.",
    "among slang": "td gw ketemu {} di jalan, seru bgt",
    "as the first word": "{} mengatakan bahwa rencana itu akan dibahas pekan depan.",
}


def changed(law: Law, words: list[str], analyser: Analyser) -> dict[str, str]:
    """Each word's changed spelling, unless that is a listed word too: *penanya*, *raja*, *hall*."""
    lexicon, key = analyser.lexicon, analyser.spelling.key
    spellings = {word: law(word, analyser) for word in words if word.isalpha()}
    return {
        word: new
        for word, new in spellings.items()
        if new and key(new) not in lexicon.roots and lexicon.attested.get(new, word) == word
        if new not in lexicon.foreign and new not in lexicon.kept
        if lexicon.informal.get(new, word) == word
    }
