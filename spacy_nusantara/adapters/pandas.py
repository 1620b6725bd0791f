"""pandas"""

from typing import Any

from ..lemmatizer import Lemmatizer
from .common import as_lemmatizer


def lemmatize_column(column: Any, lemmatizer: Lemmatizer | str = "id") -> Any:
    """A Series of lemmatized text, with the index, name and missing values of `column`."""
    import pandas as pd

    if not isinstance(column, pd.Series):
        raise TypeError(f'Expected a Series, such as df["text"], not {type(column).__name__}.')
    ours = as_lemmatizer(lemmatizer)

    def lemmatize(value: Any) -> Any:
        if isinstance(value, str):
            return ours.lemmatize_text(value)
        # A spreadsheet's text column often holds a stray number, which is its own lemma.
        return ours.lemmatize_words(value) if pd.api.types.is_list_like(value) else value

    values = list(map(lemmatize, column))
    dtype = object if isinstance(column.dtype, pd.CategoricalDtype) else column.dtype
    return pd.Series(values, index=column.index, name=column.name, dtype=dtype)
