"""The text to compare on. None of it is kept for reporting, so its differences may be read."""

from itertools import chain

from .. import corpora, running_gold
from ..datasets import DOWNLOADED
from ..tokens import tokenize

#: Lampung is missing, because its only text gave the words of its test set.
LANGUAGES = ("id", "ms", "jv", "su", "mad", "min", "bjn", "ban", "auto")
_FILES_OF_LINES = {
    "id": ("indonesian/stif-train.inf", "indonesian/headlines.txt"),
    "ms": ("malay/comments.txt", "malay/sentences.txt"),
    "su": ("sundanese/tweets.txt",),
}
#: Under auto, one in so many texts of each language is read.
_STEP = 8


def texts(language: str) -> list[list[str]]:
    """The tokens of each text, from the corpora that are present."""
    if language == "auto":
        return [text for code in LANGUAGES[:-1] if code != "ms" for text in texts(code)[::_STEP]]
    paths = (DOWNLOADED / name for name in _FILES_OF_LINES.get(language, ()))
    parts = [path.read_text("utf-8").splitlines() for path in paths if path.exists()]
    if language == "id":
        parts += [_unreported(name) for name, path in corpora.FILES.items() if path.exists()]
    elif language in corpora.REGIONAL_CODES and corpora.has_regional(language):
        parts.append(corpora.regional(language, "tune"))
    return list(map(tokenize, chain.from_iterable(parts)))


def _unreported(name: str) -> list[str]:
    # The corpora repeat some texts, so a record's number would not be enough.
    texts = corpora.corpus(name)
    reported = {texts[record.number] for record in running_gold.records(name, "report")}
    return [text for text in texts if text not in reported]
