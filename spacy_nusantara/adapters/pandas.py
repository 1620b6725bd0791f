"""pandas"""

from typing import Any

from ..lemmatizer import Lemmatizer
from .common import as_lemmatizer


def lemmatize_column(column: Any, lemmatizer: Lemmatizer | str = "id") -> Any:
    """A Series of lemmatized text, with the index, name and missing values of `column`."""
    import pandas as pd

    if not isinstance(column, pd.Series):
        raise TypeError(f'Expected a Series, such as df["text"], not {type(column).__name__}.')
    lemmatize = as_lemmatizer(lemmatizer).lemmatize_text
    # A spreadsheet's text column often holds a stray number, which is its own lemma.
    values = [lemmatize(value) if isinstance(value, str) else value for value in column]
    dtype = object if isinstance(column.dtype, pd.CategoricalDtype) else column.dtype
    return pd.Series(values, index=column.index, name=column.name, dtype=dtype)
