"""Why a token got its lemma, in words, for ``explain``."""

from ..morphology.reading import Reading
from ..morphology.result import DERIVED, GUESSED, NAME, NONWORD, ROOT, UNKNOWN
from . import senses
from .chooser import Chooser

_OF_STATUS = {
    ROOT: "it is a root in the lexicon",
    DERIVED: "its affixes or its doubling come off a root in the lexicon",
    GUESSED: "clear affixes come off a root that the lexicon lacks",
    UNKNOWN: "no root was found, so it stays",
    NONWORD: "it is no word, so it stays",
    NAME: "it holds a name",
}
_EVIDENCE_SHOWN = 3


def reasons_for(text: str, sense: str, kind: str, chooser: Chooser) -> list[str]:
    """What its context says, how its root was found, and the evidence that decided.

    A capitalised word has a `kind`; see ``names.py``.
    """
    if sense == senses.NAME:
        return [f"{sense}, as it is {kind} with a capital in this place" if kind else sense]
    _, status, _, readings = chooser.choose(text, sense)
    word = chooser.analyser.spelling.normalise(text)
    reasons = [f"it is no name here, but {kind}" if kind else "", sense * (sense != senses.CAPITAL)]
    reasons.append(_OF_STATUS.get(status) or _respelling(word, readings, chooser))
    return list(filter(None, [*reasons, _decision(readings, chooser)]))


def _respelling(word: str, readings: list[Reading], chooser: Chooser) -> str:
    if not readings:
        return "the root most like it was taken"
    best = readings[0]
    if best.corrected:
        return f"it is taken as a mistake for {' '.join(r.word for r in best.parts or [best])}"
    if standard := chooser.lexicon.informal.get(word) or chooser.lexicon.ambiguous.get(word):
        return f"it is listed as slang for {standard}"
    return f"it is another way to write {best.stem if best.word == word else best.word}"


def _decision(readings: list[Reading], chooser: Chooser) -> str:
    """The evidence that put the model's choice ahead of the best proposal of another root."""
    rival = next((r for r in readings if r.evidence and r.key != readings[0].key), None)
    if rival is None:
        return ""
    best, analyser = readings[0], chooser.analyser
    shown = analyser.model.advantages(best.evidence, rival.evidence)[:_EVIDENCE_SHOWN]
    evidence = ", ".join(f"“{name}” {gain:+.1f}" for name, gain in shown)
    return f"it leads {analyser.root(rival)} by {best.score - rival.score:.1f} ({evidence})"
