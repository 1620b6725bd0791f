"""Finding the roots that would mislead in a chart: *baik* ("good") for *perbaiki* ("fix it")."""

from collections import Counter

from ..lemmatizer import Lemmatizer
from .counting import Row


class UsualForms:
    """Gives a root's commonest derived form, if most of its uses are derived, or else ""."""

    def __init__(self, lemmatizer: Lemmatizer) -> None:
        has_roots = lemmatizer.level == "root"
        self._words = lemmatizer.replace(mode="ranked", level="word") if has_roots else None

    def __call__(self, row: Row) -> str:
        derived = Counter({form: n for form, n in row.forms.items() if self._is_derived(form, row)})
        return derived.most_common(1)[0][0] if 2 * derived.total() > row.times else ""

    def _is_derived(self, form: str, row: Row) -> bool:
        """Slang and clitics do not count: *brgnya* is still the word *barang*."""
        if self._words is None or form == row.root:
            return False
        # Of a joined negation, only the denied word can mislead.
        root = row.root.rpartition("_")[2]
        return root not in self._words.lemmatize_text(form).lower().split()
