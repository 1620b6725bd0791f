"""Thin adapters for pandas, scikit-learn and Spark. Each imports its library only when used."""

from .pandas import lemmatize_column
from .sklearn import LemmaAnalyzer
from .spark import lemmatize_udf

__all__ = ["LemmaAnalyzer", "lemmatize_column", "lemmatize_udf"]
