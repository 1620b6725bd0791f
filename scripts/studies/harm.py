"""Real words that look like slips: rare ones, and English ones under our affixes."""

from collections import Counter

from spacy_nusantara import Lemmatizer
from spacy_nusantara.build.packages import zipf_frequencies
from spacy_nusantara.languages import get_profile
from spacy_nusantara.morphology.analyser import Analyser

from ..rare_words import held_out
from ..tables import Table, percent

_OUTCOMES = ("right", "left", "respelt", "another root")
_ENGLISH_WORDS = 8000


def rare_words() -> Table:
    rare, profile = held_out("report"), get_profile("id")
    rows = []
    for name, lexicon in (("root", rare.without_roots), ("affix flags", rare.without_affixes)):
        analyser = profile.analyser(lexicon)
        counts = Counter(_outcome(word, root, analyser) for word, root in rare.derived.items())
        rows.append([name, *(percent(counts[each], len(rare.derived)) for each in _OUTCOMES)])
    note = (
        f"Percent of {len(rare.derived):,} derived words of rare Indonesian roots, when the "
        "lexicon is made to lack the root or its affix flags. The words come from the lexicon's "
        "own source. Repair was fitted on the other half of the rare roots."
    )
    return Table("Rare words", ["held out", *_OUTCOMES], rows, note)


def _outcome(word: str, root: str, analyser: Analyser) -> str:
    best = analyser.rank(word)[0]
    lemma = analyser.root(best)
    return _OUTCOMES[0 if lemma == root else 1 if lemma == word else 2 if best.respelled else 3]


def english_stems() -> Table:
    words = [w for w in zipf_frequencies("en") if w.isascii() and w.isalpha() and len(w) > 2]
    words, lemma = words[:_ENGLISH_WORDS], Lemmatizer().lemmatize
    rows, total = [], Counter[int]()
    for name, shape in (("-nya", "{}nya"), ("di-", "di{}"), ("nge-", "nge{}")):
        forms = {word: shape.format(word) for word in words}
        found = ((word, form, lemma(form).lower()) for word, form in forms.items())
        counts = Counter(0 if got == word else 1 if got == form else 2 for word, form, got in found)
        rows.append([name, *(percent(counts[i], len(words)) for i in range(3))])
        total += counts
    rows.append(["all", *(percent(total[i], total.total()) for i in range(3))])
    note = (
        f"Percent of the {len(words):,} commonest English words of three letters or more, with "
        "each affix. They come from wordfreq, as the lexicon's English does, and some were among "
        "the examples of the fit. Some forms are Indonesian words too, such as ngejar."
    )
    return Table("English stems", ["affix", "right", "left", "made another word"], rows, note)
