"""Every gold set, and what it may be used for."""

import os
import zlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import srsly

from spacy_nusantara.evaluation.gold import Gold, GoldWord, read_gold

from . import DOWNLOADED_VARIABLE

ROOT = Path(__file__).parents[1]
OWN = ROOT / "assets" / "gold"
DOWNLOADED = ROOT / str(
    os.environ.get(DOWNLOADED_VARIABLE)
    or srsly.read_yaml(ROOT / "project.yml")["vars"]["downloaded"]
)
METRICS = ROOT / "metrics"

#: Weights are fitted on FIT sets and rules were developed on DEV ones; neither is reported.
FIT, DEV, REPORT, CONFORMANCE = "fit", "dev", "report", "conformance"

#: The licence of each downloaded file that states one. A name may be a pattern.
LICENCES = {
    "indonesian/id_csui-ud-train.conllu": "CC BY-SA 4.0",
    "indonesian/id_csui-ud-test.conllu": "CC BY-SA 4.0",
    "indonesian/id_gsd-ud-dev.conllu": "CC BY-SA 4.0",
    "indonesian/id_gsd-ud-test.conllu": "CC BY-SA 4.0",
    "indonesian/unimorph_ind.tsv": "CC BY-SA 3.0",
    "indonesian/indocollex.csv": "MIT",
    "indonesian/stif-train.inf": "MIT",
    "indonesian/stif-train.for": "MIT",
    "indonesian/facqa-train.csv": "Apache-2.0",
    "indonesian/emot-train.csv": "Apache-2.0",
    "indonesian/smsa-train.tsv": "Apache-2.0",
    "balinese/dictionary-sample.tsv": "MIT",
    "balinese/passives.tsv": "CC BY-NC-SA 4.0",
    "javanese/jv_csui-sample.conllu": "CC BY-SA 4.0",
    "madurese/pairs.tsv": "MIT",
    "malay/kamuskita.tsv": "CC BY 4.0",
    "minangkabau/pairs.tsv": "MIT",
    "banjar/pairs.tsv": "MIT",
    "mixed/nusax-*.csv": "CC BY-SA 4.0",
    # NusaWrites is also given as Apache-2.0; this is the stricter of the two.
    "mixed/nusa_*.csv": "CC BY-SA 4.0",
}
_ALLOW_COMMERCIAL_USE = {"MIT", "Apache-2.0", "CC BY 4.0", "CC BY-SA 3.0", "CC BY-SA 4.0"}


def require_commercial_use(path: Path) -> None:
    """Refuse a file that shipped weights may not be fitted on. One with no licence is refused."""
    if OWN in path.parents:
        return
    licence = next((LICENCES[name] for name in LICENCES if path.match(name)), "none stated")
    if licence not in _ALLOW_COMMERCIAL_USE:
        raise SystemExit(
            f"Cannot fit on {path.name}: its licence ({licence}) does not allow commercial use. "
            "In scripts/datasets.py, change its use from FIT to DEV, or correct LICENCES."
        )


def in_tune_half(key: str, cut: int = 0) -> bool:
    return (zlib.crc32(key.encode()) >> cut) % 2 == 0


def half(gold: Gold, which: str, cut: int = 0) -> Gold:
    """The "tune" or "report" half: by root for single words, so that no family is in both."""

    def is_tune(sentence: list[GoldWord]) -> bool:
        single = len(sentence) == 1 and sentence[0].lemmas
        key = sentence[0].lemmas[0] if single else " ".join(word.form for word in sentence)
        return in_tune_half(key, cut)

    return [sentence for sentence in gold if is_tune(sentence) == (which == "tune")]


@dataclass(frozen=True)
class Dataset:
    name: str
    language: str
    use: str
    path: Path
    #: Whether the file is cut in two, the first half for tuning and the second for reporting.
    halved: bool = False
    #: Which bit of the hash cuts it. A file that is itself a half by the first needs another.
    cut: int = 0
    note: str = ""
    #: The note in a few words, for the table of all sets.
    caveat: str = ""
    #: Whether the README shows it.
    headline: bool = True

    @property
    def present(self) -> bool:
        return self.path.exists()

    def read(self) -> Gold:
        gold = _read(self.path)
        which = "tune" if self.use in (FIT, DEV) else "report"
        return half(gold, which, self.cut) if self.halved else gold


_read = cache(read_gold)
_ID, _BAN = DOWNLOADED / "indonesian", DOWNLOADED / "balinese"
_JV = DOWNLOADED / "javanese" / "jv_csui-sample.conllu"
_MAD = DOWNLOADED / "madurese" / "pairs.tsv"
_SU = DOWNLOADED / "sundanese" / "pairs.tsv"
_MS = DOWNLOADED / "malay" / "kamuskita.tsv"
_MS_SPOKEN = DOWNLOADED / "malay" / "spoken.tsv"
_MIN = DOWNLOADED / "minangkabau" / "pairs.tsv"
_SEEN = "Conformance, not accuracy: the rules were written with these words in view."

# fmt: off
DATASETS = (
    Dataset("CSUI test", "id", REPORT, _ID / "id_csui-ud-test.conllu",
            note="UD Indonesian-CSUI: news.", caveat="news"),
    Dataset("GSD test", "id", REPORT, _ID / "id_gsd-ud-test.conllu",
            note="UD Indonesian-GSD, which leaves many derived words whole.",
            caveat="Wikipedia and news; the gold keeps typos and many derived words"),
    Dataset("UniMorph", "id", REPORT, _ID / "unimorph_ind.tsv", halved=True,
            note="Half of the roots. UniMorph and our word–root pairs both come from "
                 "dictionaries. simplemma appears to have been trained on UniMorph.",
            caveat="a word list from dictionaries, as our lexicon is", headline=False),
    Dataset("Indonesian examples", "id", CONFORMANCE, OWN / "indonesian-conformance.tsv",
            note=_SEEN),
    Dataset("CSUI train", "id", FIT, _ID / "id_csui-ud-train.conllu"),
    Dataset("GSD dev", "id", DEV, _ID / "id_gsd-ud-dev.conllu"),
    Dataset("UniMorph tune", "id", FIT, _ID / "unimorph_ind.tsv", halved=True),
    Dataset("Indonesian tune", "id", FIT, OWN / "indonesian-tune.tsv"),

    Dataset("Balinese dictionary", "ban", REPORT, _BAN / "dictionary-sample.tsv", halved=True,
            note="Half of a sample of linggapy's test pairs. It has the same source as our root "
                 "list, so the figures may be too high.",
            caveat="same source as our roots"),
    Dataset("Balinese passives", "ban", REPORT, _BAN / "passives.tsv", halved=True,
            note="Half of Udayana, Rajeg & Puspani (2025). Not fitted on, but the whole file was "
                 "read while the grammar was written.",
            caveat="seen; the gold often keeps -in or -ang", headline=False),
    Dataset("Balinese examples", "ban", CONFORMANCE, OWN / "balinese-conformance.tsv", note=_SEEN),
    Dataset("Balinese sentence words", "ban", CONFORMANCE, OWN / "balinese-sentence-words.tsv",
            note="Conformance, not accuracy: model-labelled words of the test sentences of Negara "
                 "& Sanjaya, which were in view while the rules were written."),
    Dataset("Balinese dictionary tune", "ban", FIT, _BAN / "dictionary-sample.tsv", halved=True),
    Dataset("Balinese passives tune", "ban", DEV, _BAN / "passives.tsv", halved=True),
    Dataset("Balinese tune", "ban", FIT, OWN / "balinese-tune.tsv"),

    Dataset("Lampung Nyo", "abl", REPORT, OWN / "lampung-report.tsv",
            note="300 words of the corpus of Abidin et al. (2021), labelled by the model that "
                 "wrote the grammar. No speaker has checked them. Names, typos and words with "
                 "no sure root were left out, so the figures may be too high.",
            caveat="model-labelled; names, typos and unsure words left out"),
    Dataset("Lampung examples", "abl", CONFORMANCE, OWN / "lampung-conformance.tsv", note=_SEEN),
    Dataset("Lampung tune", "abl", FIT, OWN / "lampung-tune.tsv"),

    Dataset("Javanese CSUI", "jv", REPORT, _JV, halved=True,
            note="Half of the sentences of a sample of UD Javanese-CSUI.",
            caveat="running text; our roots were written from its other half"),
    Dataset("Javanese examples", "jv", CONFORMANCE, OWN / "javanese-conformance.tsv", note=_SEEN),
    Dataset("Javanese CSUI tune", "jv", FIT, _JV, halved=True),
    Dataset("Javanese tune", "jv", FIT, OWN / "javanese-tune.tsv"),

    Dataset("Madurese pairs", "mad", REPORT, _MAD, halved=True,
            note="Half of stemmer-madura's test pairs, all affixed. The same package gives our "
                 "root list.",
            caveat="same source as our roots"),
    Dataset("Madurese examples", "mad", CONFORMANCE, OWN / "madurese-conformance.tsv", note=_SEEN),
    Dataset("Madurese pairs tune", "mad", DEV, _MAD, halved=True),
    Dataset("Madurese tune", "mad", FIT, OWN / "madurese-tune.tsv"),

    Dataset("Sundanese dictionary", "su", REPORT, _SU, halved=True, cut=1,
            note="A dictionary's sub-entries that occur in real text, for half of the roots; about "
                 "1 in 15 is doubtful. Nearly all of this half was earlier in the tuning part, so "
                 "it was seen while the grammar and the root list were written. Not fitted on.",
            caveat="seen: earlier in the tuning part; some pairs are doubtful"),
    Dataset("Sundanese examples", "su", CONFORMANCE, OWN / "sundanese-conformance.tsv", note=_SEEN),
    Dataset("Sundanese dictionary tune", "su", DEV, _SU, halved=True, cut=1),
    Dataset("Sundanese tune", "su", FIT, OWN / "sundanese-tune.tsv"),

    Dataset("Malay speech", "ms", REPORT, _MS_SPOKEN, halved=True,
            note="Distinct words of Melayu Standard Lisan, for half of its roots. The gold spells "
                 "a root as it is said (suare for suara), so each word that we mend counts as "
                 "wrong. The table 'Malay speech by sound' leaves that out of account.",
            caveat="speech; mended spellings count as wrong"),
    Dataset("Malay examples", "ms", CONFORMANCE, OWN / "malay-conformance.tsv", note=_SEEN),
    Dataset("Malay speech tune", "ms", DEV, _MS_SPOKEN, halved=True),
    Dataset("KamusKita", "ms", DEV, _MS),

    Dataset("Minangkabau pairs", "min", REPORT, _MIN, halved=True, cut=1,
            note="Half of a sample of pairs made from minangNLP. They are silver: people paired "
                 "the words with Indonesian ones, and the roots come through PySastrawi, so they "
                 "favour cognates, which our lexicon is made from too. Not fitted on, and its "
                 "errors were not read, but we saw the whole file before writing the grammar.",
            caveat="seen; silver (roots made by a program); favours cognates", headline=False),
    Dataset("Minangkabau text", "min", REPORT, OWN / "minangkabau-report.tsv",
            note="The distinct words among 700 from unread records of NusaWrites, less 27 typos, "
                 "names and foreign words. Labelled by the model that wrote the grammar, before "
                 "it saw any answer. No speaker has checked them.",
            caveat="model-labelled"),
    Dataset("Minangkabau examples", "min", CONFORMANCE, OWN / "minangkabau-conformance.tsv",
            note=_SEEN),
    Dataset("Minangkabau pairs tune", "min", DEV, _MIN, halved=True, cut=1),
    Dataset("Minangkabau tune", "min", FIT, OWN / "minangkabau-tune.tsv"),

    Dataset("Banjar dictionary", "bjn", REPORT, DOWNLOADED / "banjar" / "pairs.tsv",
            note="Sub-entries of kamus-banjar-api, with some typos. Neither its words nor our "
                 "errors on it were read.",
            caveat="dictionary pairs, with some typos"),
    Dataset("Banjar examples", "bjn", CONFORMANCE, OWN / "banjar-conformance.tsv", note=_SEEN),
    Dataset("Banjar tune", "bjn", FIT, OWN / "banjar-tune.tsv"),
)
# fmt: on

LANGUAGES = tuple(dict.fromkeys(dataset.language for dataset in DATASETS))


def select(*uses: str, language: str | None = None) -> list[Dataset]:
    """The sets for these uses, present or not."""
    return [d for d in DATASETS if d.use in uses and language in (None, d.language)]
