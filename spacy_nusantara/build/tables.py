"""Running the annotator over a language's frequent words, so that users need not."""

from collections.abc import Iterator

from ..languages.profile import Profile
from ..morphology.analyser import Analyser
from ..morphology.automaton import EMPTY
from ..morphology.generator import spell
from ..morphology.result import NAME
from ..options.lists import WordLists
from ..options.settings import LEVELS, Settings
from ..text.reader import Reader
from ..text.situation import (
    ALONE,
    IN_NAME,
    LIKELY_NOUN,
    LIKELY_VERB,
    MID_SENTENCE,
    SHOUTED,
    Situation,
)
from ..text.table import NO_TABLE, table_text
from ..text.word import NAME_OR_WORD, Word
from .packages import zipf_frequencies

#: The Zipf frequencies from which a word is listed in more forms, and English is listed at all.
_EVERYDAY, _TAKES_ANY_AFFIX = 3.8, 4.2
_ENGLISH, _ENGLISH_NAME = 2.7, 2.3
_IN_CAPITALS = (MID_SENTENCE, Situation(SHOUTED))


def table_of(profile: Profile) -> str:
    reader = Reader(profile.code, Settings(profile.code), WordLists(), table=NO_TABLE)
    answers: dict[tuple[str, Situation], Word] = {}
    for text, situation in _tokens(profile, reader.chooser.analyser):
        if text.isascii() and text.replace("-", "").isalnum() and (text, situation) not in answers:
            answers[text, situation] = word = reader.analyse(text, situation)
            for other in _likely_situations(word, situation):
                answers[text, other] = reader.analyse(text, other)
    frequent = {*zipf_frequencies(profile.wordfreq or profile.code), *reader.chooser.lexicon.forms}
    for (text, situation), answer in answers.items():
        is_plain = text.islower() or situation == ALONE
        if (
            is_plain
            and text.lower().removesuffix("nya") in frequent
            and answer.traits.status != NAME
        ):
            for level in LEVELS:
                answer.lemma(level)
    return table_text(answers)


def _likely_situations(word: Word, situation: Situation) -> Iterator[Situation]:
    """Those that its line may put it in."""
    traits = word.traits
    if traits.changes_in:
        yield situation._replace(register=traits.changes_in)
    if traits.looks_back:
        yield from (Situation(word_class=each) for each in (LIKELY_NOUN, LIKELY_VERB))
    if situation == MID_SENTENCE and traits.naming == NAME_OR_WORD and traits.status != NAME:
        yield Situation(IN_NAME)


def _tokens(profile: Profile, analyser: Analyser) -> Iterator[tuple[str, Situation]]:
    """The counted words and the listed ones, in the ways that people write them."""
    lexicon, zipf = analyser.lexicon, zipf_frequencies(profile.wordfreq or profile.code)
    for word in (*zipf, *lexicon.informal, *sorted(lexicon.kept | lexicon.names | lexicon.foreign)):
        yield word, ALONE
        yield from ((word.capitalize(), situation) for situation in (MID_SENTENCE, ALONE))
        if zipf.get(word, 0) >= _EVERYDAY:
            yield from ((word.upper(), situation) for situation in _IN_CAPITALS)
    yield from ((word, ALONE) for word in (*lexicon.attested, *lexicon.roots))
    if not profile.extends:
        yield from _english()
        yield from ((word, ALONE) for word in _informal_forms(analyser))


def _english() -> Iterator[tuple[str, Situation]]:
    """The English that is mixed in. Its list holds the world's well-known names too."""
    for word, frequency in zipf_frequencies("en", "large").items():
        if frequency >= _ENGLISH_NAME:
            yield word.capitalize(), MID_SENTENCE
        if frequency >= _ENGLISH:
            yield word, ALONE


def _informal_forms(analyser: Analyser) -> Iterator[str]:
    """Everyday words with clitics, doubled or stretched, and everyday roots with any one affix."""
    lexicon, automaton = analyser.lexicon, analyser.automaton
    suffixes = [c for c in automaton.suffixes if len(c.morphemes) == 1 and c.rarity < 1]
    prefixes = [c for c in automaton.prefixes if len(c.morphemes) == 1 and not c.rarity]
    clitics = [chain.text for chain in suffixes if chain.clitics and chain.guess]
    for word, frequency in lexicon.forms.items():
        if frequency < _EVERYDAY or word in lexicon.foreign:
            continue
        yield from (word + end for end in (*clitics, "2", f"-{word}", word[-1], word[-1] * 2))
        if word in lexicon.roots and frequency >= _TAKES_ANY_AFFIX:
            yield from (word + chain.text for chain in suffixes)
            fitting = (chain for chain in prefixes if chain.fits(word))
            yield from (spell(word, chain, EMPTY) for chain in fitting)
