"""Looking a root up in the user's dictionary."""

from collections.abc import Mapping

from ..morphology.spelling import Spelling

#: Stands for the glosses of a root in a dictionary that gives none.
NO_GLOSS = "-"


class Glossary:
    def __init__(self, dictionary: Mapping[str, str], spelling: Spelling) -> None:
        if not dictionary:
            raise ValueError("Glosses need a dictionary. Pass one as the option `dictionary`.")
        self._dictionary = dictionary
        self._spelling = spelling
        self._spelt: dict[str, list[str]] = {}
        for root in sorted(dictionary):
            self._spelt.setdefault(spelling.key(root), []).append(root)

    def glosses(self, root: str) -> list[str]:
        """The root's own entry first, then those of its other spellings."""
        root = self._spelling.normalise(root)
        alike = sorted(self._spelt.get(self._spelling.key(root), ()), key=root.__ne__)
        glosses = (gloss.strip() for entry in alike for gloss in self._dictionary[entry].split(","))
        return list(dict.fromkeys(gloss for gloss in glosses if gloss != NO_GLOSS))
