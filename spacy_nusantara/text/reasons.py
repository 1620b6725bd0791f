"""Why a token got its lemma, in words, for ``explain``."""

from ..morphology.result import DERIVED, GUESSED, NAME, NONWORD, ROOT, UNKNOWN
from .chooser import Choice, Chooser
from .situation import Situation

_OF_STATUS = {
    ROOT: "it is a root in the lexicon",
    DERIVED: "its affixes or its doubling come off a root in the lexicon",
    GUESSED: "clear affixes come off a root that the lexicon lacks",
    UNKNOWN: "no root was found, so it stays",
    NONWORD: "it is no word, so it stays",
    NAME: "it holds a name",
}


def reasons_for(choice: Choice, situation: Situation, chooser: Chooser) -> list[str]:
    """What its surroundings say, then whether it is a name, then how its root was found."""
    if situation.guest:
        return ["it is of another language, so it stays"]
    reasons = list(filter(None, situation[:3]))
    if choice.cue:
        verdict = "a name" if choice.status == NAME else "no name"
        reasons.append(f"it is {verdict} (cue: {choice.cue.replace('_', ' ')})")
        if choice.status == NAME:
            return reasons
    return [*reasons, _OF_STATUS.get(choice.status) or _respelling(choice, chooser)]


def _respelling(choice: Choice, chooser: Chooser) -> str:
    if not choice.readings:
        return "the root most like it was taken"
    best = choice.readings[0]
    if best.repaired:
        return f"it is taken as a slip for {best.word}"
    if standard := chooser.lexicon.informal.get(choice.word) or chooser.ambiguous.get(choice.word):
        return f"it is listed as slang for {standard}"
    return f"it is another way to write {best.stem if best.word == choice.word else best.word}"
