"""Running the reader over a language's frequent words, so that users need not."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from ..languages.profile import Profile
from ..morphology.analyser import Analyser
from ..morphology.automaton import EMPTY
from ..morphology.result import NONWORD
from ..morphology.synthesis import spell
from ..options.lists import WordLists
from ..options.settings import Settings
from ..text import ambiguity, senses
from ..text.reader import Reader
from ..text.table import NO_TABLE, Answer, table_text
from .packages import zipf_frequencies

#: The Zipf frequencies from which a word is listed in more forms, and English is listed at all.
#: The English counts hold the world's well-known names too.
_FREQUENT, _TAKES_ANY_AFFIX = 3.8, 4.2
_ENGLISH = 2.3
#: The senses that a line may give to an ambiguous word.
_OTHER_SENSES = {
    **{each: set(row) - {senses.USUAL} for each, row in ambiguity.SENSES.items()},
    ambiguity.NOUN_OR_VERB: {senses.LIKELY_NOUN, senses.LIKELY_VERB},
}


#: The words are dealt into this many parts, which processes may work on side by side.
PARTS = 4
Answers = dict[tuple[str, str], Answer]
#: Python's `map`, or a pool's.
Map = Callable[[Callable[[int], Answers], range], Iterable[Answers]]


def table_of(profile: Profile, map_parts: Map = map) -> str:
    parts = map_parts(partial(_answers, profile), range(PARTS))
    return table_text({key: answer for part in parts for key, answer in part.items()})


def _answers(profile: Profile, part: int) -> Answers:
    reader = Reader(profile.code, Settings(profile.code), WordLists(), table=NO_TABLE)
    zipf = zipf_frequencies(profile.wordfreq or profile.code)
    frequent = {*zipf, *reader.chooser.lexicon.forms}
    names = reader.chooser.lexicon.names
    answers: Answers = {}
    words = list(dict.fromkeys([*zipf, *_words(profile, reader.chooser.analyser)]))
    for word in words[part::PARTS]:
        if not (word.isascii() and word.replace("-", "").isalnum()):
            continue
        has_levels = word.removesuffix("nya") in frequent and word not in names
        answer = reader.answer(word, senses.USUAL, has_levels)
        # What is no word keeps its capitals, so the answer would not serve a capitalised token.
        if answer[1].status != NONWORD:
            answers[word, senses.USUAL] = answer
            for sense in sorted(_OTHER_SENSES.get(answer[1].ambiguity, ())):
                answers[word, sense] = reader.answer(word, sense, has_levels)
    return answers


def _words(profile: Profile, analyser: Analyser) -> Iterator[str]:
    """The listed words, the English that is mixed in, and the ways that people write words."""
    lexicon = analyser.lexicon
    yield from (*lexicon.informal, *sorted(lexicon.kept | lexicon.names | lexicon.foreign))
    yield from (*lexicon.attested, *lexicon.roots)
    if not profile.extends:
        yield from (w for w, zipf in zipf_frequencies("en", "large").items() if zipf >= _ENGLISH)
        yield from _informal_forms(analyser)


def _informal_forms(analyser: Analyser) -> Iterator[str]:
    """Frequent words with clitics, doubled or stretched, and frequent roots with any one affix."""
    lexicon, automaton = analyser.lexicon, analyser.automaton
    suffixes = [c for c in automaton.suffixes if len(c.morphemes) == 1 and c.rarity < 1]
    prefixes = [c for c in automaton.prefixes if len(c.morphemes) == 1 and not c.rarity]
    clitics = [chain.text for chain in suffixes if chain.clitics and chain.guess]
    for word, frequency in lexicon.forms.items():
        if frequency < _FREQUENT or word in lexicon.foreign:
            continue
        yield from (word + end for end in (*clitics, "2", f"-{word}", word[-1], word[-1] * 2))
        if word in lexicon.roots and frequency >= _TAKES_ANY_AFFIX:
            yield from (word + chain.text for chain in suffixes)
            fitting = (chain for chain in prefixes if chain.fits(word))
            yield from (spell(word, chain, EMPTY) for chain in fitting)
