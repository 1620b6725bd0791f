"""The dictionaries on offer: where each is pinned, whose it is, and how it is cleaned."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module

_GITHUB = "https://raw.githubusercontent.com"


@dataclass(frozen=True)
class Asset:
    name: str
    size: int
    sha256: str


@dataclass(frozen=True)
class Dictionary:
    #: It names the output file, and the module here whose `clean` reads the assets.
    name: str
    languages: tuple[str, ...]
    address: str
    assets: tuple[Asset, ...]
    licence: str

    @property
    def default_file(self) -> str:
        return f"{self.name}-dictionary.tsv"

    def entries(self, files: Iterable[bytes]) -> dict[str, str]:
        """Each root with its glosses, as the option `dictionary` takes them."""
        from ..options.glossary import NO_GLOSS

        clean: Callable[[Iterable[bytes]], dict[str, list[str]]]
        clean = import_module(f"{__package__}.{self.name}").clean
        return {root: ", ".join(glosses) or NO_GLOSS for root, glosses in clean(files).items()}

    def as_text(self, entries: dict[str, str]) -> str:
        rows = (f"{root}\t{glosses}\n" for root, glosses in entries.items())
        return f"# {self.licence}\n" + "".join(rows)


_DICTIONARIES = (
    Dictionary(
        "lampung",
        ("abl", "ljp"),
        f"{_GITHUB}/meizano/lampung/0d2bd8aa13b115ace85e660ee32c63199c3d1ec7/db/parser",
        (
            Asset(
                "Indonesia-Lampung.csv",
                92131,
                "4a01ac1881c9082524d0e4fd0478d532cc31309c2b8fc7f1e1ca58d93ce72272",
            ),
            Asset(
                "Indonesia-Lampung-batch-2.csv",
                157021,
                "817a6f90f6ba343a8cc5593fbd42ddc9659bbecd7a0218f64503358d725193cd",
            ),
        ),
        "The Lampung dictionary is the work of the meizano/lampung contributors "
        "(https://github.com/meizano/lampung), under the GNU GPL, version 3. "
        "The file made from it, and any pipeline saved with it, fall under that licence.",
    ),
    Dictionary(
        "javanese",
        ("jv",),
        f"{_GITHUB}/keymanapp/lexical-models/efe81a41bf68a988703e9582c53308817f3e7b7a/"
        "release/bennylin/bennylin.jv-latn.bausastra_jawa/source",
        (
            Asset(
                "wordlist.tsv",
                332362,
                "89a72da7e96b07bcbc60378af1299a751807b792d82bc818f11003ec04b8f444",
            ),
        ),
        "The Javanese word list is bennylin's Bausastra Jawa model for Keyman "
        "(https://github.com/keymanapp/lexical-models), under the MIT licence. "
        "Keep this credit with the file made from it.",
    ),
    Dictionary(
        "sundanese",
        ("su",),
        f"{_GITHUB}/setiawanirwan/SUSTEM/67641703a0cdd1e5ec8fb9c1fbe44a6983248a67",
        (
            Asset(
                "SundaRootWordVer20220216.txt",
                64148,
                "2384fddb54a6b9d035b20570c4e86907bde57c57e8caeaec2ba539b5d19758bd",
            ),
        ),
        "The Sundanese root list is that of the SUSTEM stemmer "
        "(https://github.com/setiawanirwan/SUSTEM), under the MIT licence. "
        "Keep this credit with the file made from it.",
    ),
)

#: By language code.
DICTIONARIES = {code: each for each in _DICTIONARIES for code in each.languages}


def get_dictionary(language: str) -> Dictionary:
    if language not in DICTIONARIES:
        known = ", ".join(f"{code} ({each.name.title()})" for code, each in DICTIONARIES.items())
        raise ValueError(f"There is no dictionary for {language!r}. Choose from: {known}.")
    return DICTIONARIES[language]
