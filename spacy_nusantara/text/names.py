"""Whether a capitalised word is a name. One table decides, by the kind of word and its place."""

from ..languages.profile import Profile
from ..morphology.analyser import Analyser
from ..morphology.automaton import BARE
from ..morphology.generators.repeated_letters import is_stretched
from ..morphology.grammar import VERB as MAKES_VERB
from ..morphology.lexicon import BORROWED, EVERYDAY
from ..morphology.reading import Reading
from .shapes import ACRONYM, CAPITALS, TITLE

# The places of a capital. It says nothing at the START of a sentence, or in a headline. In the
# MIDDLE of a sentence it stands out, the more so if that is FORMAL. A RUN of capitalised words is
# one name. A SHOUTED sentence is all in capitals. The last two places are a tagger's tags.
START, START_OF_SLANG, MIDDLE, FORMAL, AMONG_SLANG, RUN, SHOUTED, NOUN, OTHER_TAG = range(9)

# The kinds of word. `explain` prints them.
MINOR = "a word that headlines leave in lower case"  # di, yang
FUNCTION_WORD = "a function word"  # Sudah, Saya
TITLE_WORD = "a title, or a root of yours"  # Bapak, Menteri
NEGATION = "slang for a negation"  # Gk, Gatau
ABBREVIATION = "slang without vowels"  # Yg, BGT
SLANG = "slang that is unlike a name"  # Udah, Sukaaa
SHORT_SLANG = "slang that is like a name"  # Ama
AMBIGUOUS = "slang or an abbreviation"  # SMA
VERB = "a verb with a prefix of voice"  # Diterima
DERIVED = "a derived word"  # Keuangan
FREQUENT_ROOT = "a frequent root"  # Bagus
RARE_ROOT = "a rare root"  # Gading
POSSIBLE = "a word with a likely analysis"  # Bantuin, Mngkin
ENGLISH = "an English word that is in use"  # Thanks
UNLISTED = "an unlisted word that may well be an ordinary one"  # Diposting
UNKNOWN = "a word that the lexicon lacks"  # Sheeran
WIDELY_USED = "an acronym or a brand"  # BPJS
NAME_AND_ROOT = "a listed name, and a root too"  # Bunga
LISTED_NAME = "a listed name"  # Bekasi

#: The shapes in which a word is a name: T for Title case, A for an acronym's few capitals, and C
#: for more capitals.
# fmt: off
_TABLE = {
    #                start  start of  middle  formal  among  run  shouted  noun  other
    #                       slang                     slang                      tag
    MINOR:          "-      -         -       -       -      -    -        -     -",
    FUNCTION_WORD:  "-      -         -       -       -      -    -        -     -",
    TITLE_WORD:     "-      -         -       -       -      -    -        -     -",
    NEGATION:       "-      -         -       -       -      TAC  -        -     -",
    ABBREVIATION:   "A      -         -       A       -      TAC  -        -     -",
    SLANG:          "-      -         -       TA      -      TAC  -        -     -",
    SHORT_SLANG:    "A      A         TAC     TAC     A      TAC  -        A     -",
    AMBIGUOUS:      "TA     A         TAC     TAC     A      TAC  -        A     -",
    VERB:           "-      -         A       A       -      TAC  -        -     -",
    DERIVED:        "-      -         A       A       -      TAC  -        -     -",
    FREQUENT_ROOT:  "-      -         TA      TA      -      TAC  -        -     -",
    RARE_ROOT:      "-      -         TA      TA      TAC    TAC  -        -     -",
    POSSIBLE:       "A      A         TAC     TAC     A      TAC  -        A     A",
    ENGLISH:        "TAC    AC        TAC     TAC     TAC    TAC  -        AC    AC",
    UNLISTED:       "AC     AC        TAC     TAC     TAC    TAC  -        AC    AC",
    UNKNOWN:        "TAC    TAC       TAC     TAC     TAC    TAC  A        AC    AC",
    WIDELY_USED:    "TAC    TAC       TAC     TAC     TAC    TAC  AC       AC    AC",
    NAME_AND_ROOT:  "-      -         TA      TA      TAC    TAC  -        -     -",
    LISTED_NAME:    "TAC    TAC       TAC     TAC     TAC    TAC  TAC      TAC   AC",
}
# fmt: on
_ROWS = {kind: row.split() for kind, row in _TABLE.items()}
_LETTER = {TITLE: "T", ACRONYM: "A", CAPITALS: "C"}

#: A capital on one of these shows that the writer uses capitals freely.
NEVER_NAMES = frozenset({MINOR, FUNCTION_WORD, NEGATION, ABBREVIATION, SLANG, SHORT_SLANG, VERB})
LIKELY_NAMES = frozenset(
    {ENGLISH, UNLISTED, UNKNOWN, WIDELY_USED, NAME_AND_ROOT, LISTED_NAME, AMBIGUOUS}
)

_LONGEST_NICKNAME = 5
#: The Zipf frequencies of a root that people capitalise for no reason, and of one that is no name.
_FREQUENT, _VERY_FREQUENT = 4.0, 5.5


def is_name(kind: str, shape: str, place: int) -> bool:
    return _LETTER[shape] in _ROWS[kind][place]


class Kinds:
    """Sorts a language's normalised words into the kinds above, by their best reading."""

    def __init__(self, analyser: Analyser, profile: Profile) -> None:
        self._analyser, self._lexicon = analyser, analyser.lexicon
        classes = profile.word_classes
        self._closed = (
            dict.fromkeys(classes.titles, TITLE_WORD)
            | dict.fromkeys(classes.stop_words | classes.degree_words, FUNCTION_WORD)
            | dict.fromkeys(classes.negations, FUNCTION_WORD)
            | dict.fromkeys(classes.minor_words, MINOR)
        )
        self._abbreviations = classes.units | classes.literal_beside.keys()
        self._is_full = not profile.small_lexicon
        voices = [voice for voice in analyser.grammar.inflection.voices if not voice.if_known]
        self._voices = {prefix for voice in voices for prefix in (voice.marker, voice.active)}

    def of(self, word: str, best: Reading, is_clear: bool) -> str:
        """`is_clear` says that the reading is far likelier than the word left alone."""
        lexicon, entry = self._lexicon, best.entry
        if entry and word in self._closed:
            return self._closed[word]
        if lexicon.is_users(best.key):
            return TITLE_WORD
        is_root = entry and entry.origin != BORROWED and best.pattern is BARE and not best.respelled
        if word in lexicon.names or (not entry and best.stem in lexicon.names):
            return NAME_AND_ROOT if is_root else LISTED_NAME
        if word in lexicon.ambiguous and not is_root:
            has_vowel = self._analyser.grammar.has_vowel(word)
            return AMBIGUOUS if has_vowel or word in self._abbreviations else ABBREVIATION
        if not entry or not (is_clear or (not self._is_full and not best.respelled)):
            return self._of_unlisted(word, best, is_clear)
        if best.respelled:
            return self._of_respelled(word, best, entry.frequency)
        if best.whole:
            return FREQUENT_ROOT if entry.frequency >= _FREQUENT else RARE_ROOT
        return self._of_derived(best, entry.frequency)

    def _of_unlisted(self, word: str, best: Reading, is_clear: bool) -> str:
        lexicon = self._lexicon
        if best.corrected and not self._analyser.grammar.has_vowel(word):
            return ABBREVIATION
        if word in lexicon.foreign and word in lexicon.forms:
            return ENGLISH
        if word in lexicon.common or word in lexicon.kept:
            return WIDELY_USED
        # A small lexicon lacks many ordinary words, so there an unknown word is no sign of a name.
        is_in_use = (
            not self._is_full or best.prefix.text or (best.stem in lexicon.forms and is_clear)
        )
        return UNLISTED if is_in_use and (is_clear or best.whole) and not best.entry else UNKNOWN

    def _of_respelled(self, word: str, best: Reading, frequency: float) -> str:
        lexicon = self._lexicon
        if word not in lexicon.informal:
            if is_stretched(word) or not word.isalpha() or word[:-1] == best.word:
                return SLANG
            # Many names are two words, or keep an old spelling: *Suryadharma*, *Boedi*.
            is_old = ("spelling rule", 1) in best.evidence and frequency < _VERY_FREQUENT
            return (
                UNKNOWN
                if self._is_full and (is_old or (best.corrected and best.parts))
                else POSSIBLE
            )
        if lexicon.informal[word].partition(" ")[0] in lexicon.negations:
            return NEGATION
        if not self._analyser.grammar.has_vowel(word):
            return ABBREVIATION
        is_frequent = len(word) > 3 and lexicon.forms.get(word, 0) >= EVERYDAY
        return SLANG if is_frequent or len(word) > _LONGEST_NICKNAME else SHORT_SLANG

    def _of_derived(self, best: Reading, frequency: float) -> str:
        """A name may have one short affix by chance, but hardly more."""
        prefix, suffix = best.prefix, best.suffix
        is_verb = best.pattern.shape.makes == MAKES_VERB
        is_attested = self._analyser.ranker.is_attested(best) and not best.informal
        is_certain = is_attested or best.doubled or bool(prefix.text and suffix.key)
        if is_certain and is_verb and best.long_root and self._voices & {*prefix.morphemes[:1]}:
            return VERB
        is_frequent = frequency >= EVERYDAY and self._is_full
        is_marked = prefix.text or best.doubled or is_frequent or (is_verb and len(suffix.text) > 1)
        return DERIVED if is_certain and is_marked else POSSIBLE
