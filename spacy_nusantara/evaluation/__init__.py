"""Measuring lemmatizers against gold data. docs/reference.md defines the figures."""

from .gold import read_gold
from .metrics import Evaluation, evaluate
from .significance import McNemar, compare, mcnemar
from .sweep import sweep

__all__ = ["Evaluation", "McNemar", "compare", "evaluate", "mcnemar", "read_gold", "sweep"]
