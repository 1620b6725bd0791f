"""scikit-learn"""

from copy import deepcopy
from typing import Any

from ..preparer import Preparer


class LemmaAnalyzer(Preparer):
    """For ``TfidfVectorizer(analyzer=...)``: a text's lemmas in lower case, less punctuation."""

    def __call__(self, text: str | list[str]) -> list[str]:
        return self.terms(text)

    def get_params(self, deep: bool = True) -> dict[str, Any]:
        """The arguments that make an equal analyzer. Lists are given as words, not paths."""
        return self._arguments() | self.lemmatizer.options

    def set_params(self, **params: Any) -> "LemmaAnalyzer":
        """Change these options and keep the others, as a grid search does."""
        arguments = self._arguments()
        if isinstance(params.get("lemmatizer"), str):  # A new language keeps the level and lists.
            params["language"] = params.pop("lemmatizer")
        if "stop_words" in params and arguments["remove_stop_words"] is not True:
            del arguments["remove_stop_words"]  # It holds the old list, under its other name.
        # A new analyzer has no stale caches, and a wrong option leaves this one as it was.
        self.__dict__ = vars(LemmaAnalyzer(**arguments | params))
        return self

    def __sklearn_clone__(self) -> "LemmaAnalyzer":
        """By default scikit-learn expects each argument to be stored as the very same object."""
        return deepcopy(self)

    def _arguments(self) -> dict[str, Any]:
        return {name: value for name, value in self.__getstate__().items() if name != "version"}
