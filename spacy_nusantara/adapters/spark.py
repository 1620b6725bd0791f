"""Apache Spark"""

import pickle
from typing import Any, cast

from ..lemmatizer import Lemmatizer
from .common import as_lemmatizer, thawed
from .pandas import lemmatize_column


def lemmatize_udf(lemmatizer: Lemmatizer | str = "id") -> Any:
    """A pandas UDF from a text column to its lemmatized text. Nulls stay null."""
    try:
        import pandas as pd
        from pyspark.sql import functions
    except ImportError as error:
        raise ImportError(
            'This needs the "spark" extra: pip install pyspark pandas pyarrow'
        ) from error

    # The settings and the user's words travel with the job; the lexicon is in each worker's wheel.
    frozen = pickle.dumps(as_lemmatizer(lemmatizer))

    def lemmatize(column: pd.Series) -> pd.Series:
        return lemmatize_column(column, thawed(frozen))

    return cast(Any, functions).pandas_udf(lemmatize, "string")
