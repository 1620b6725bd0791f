"""pandas"""

from typing import Any

from ..lemmatizer import Lemmatizer
from ..preparer import STEPS, Preparer
from .common import as_preparer, chosen_output


def lemmatize_column(
    column: Any,
    lemmatizer: Preparer | Lemmatizer | str = "id",
    *,
    output: str = "text",
    **options: Any,
) -> Any:
    """A Series of lemmatized text, with the index, name and missing values of `column`.

    The options are those of `Preparer`. With ``output="terms"`` each cell is a list of terms, and
    ``output="steps"`` gives a DataFrame with a column for each step.
    """
    import pandas as pd

    if not isinstance(column, pd.Series):
        raise TypeError(f'Expected a Series, such as df["text"], not {type(column).__name__}.')
    output = chosen_output(output, options)
    preparer = as_preparer(lemmatizer, options)
    prepare = getattr(preparer, output)
    only_lemmas = output == "text" and preparer.only_lemmatizes

    def lemmatize(value: Any) -> Any:
        if isinstance(value, str):
            return prepare(value)
        if pd.api.types.is_list_like(value):
            tokens = [token for token in value if token is not None]
            return preparer.lemmatizer.lemmatize_words(tokens) if only_lemmas else prepare(tokens)
        if pd.isna(value):
            return dict.fromkeys(STEPS, value) if output == "steps" else value
        # A spreadsheet's text column often holds a stray number, which is its own lemma.
        return value if output == "text" and not preparer.clean else prepare(str(value))

    values = list(map(lemmatize, column))
    if output == "steps":
        return pd.DataFrame(values, index=column.index, columns=list(STEPS))
    holds_text = column.dtype == object or pd.api.types.is_string_dtype(column.dtype)
    keeps_type = output == "text" and (holds_text or not preparer.clean)
    is_category = isinstance(column.dtype, pd.CategoricalDtype)
    dtype = column.dtype if keeps_type and not is_category else object
    return pd.Series(values, index=column.index, name=column.name, dtype=dtype)
