"""Apache Spark"""

import json
import pickle
from functools import wraps
from typing import Any, cast

from ..formats.records import joined
from ..lemmatizer import Lemmatizer
from ..preparer import STEPS, Preparer
from .common import as_preparer, chosen_output, thawed
from .pandas import lemmatize_column


def lemmatize_udf(
    lemmatizer: Preparer | Lemmatizer | str = "id", *, output: str = "text", **options: Any
) -> Any:
    """A pandas UDF. A string gives a string, an array of tokens an array, and a null a null.

    The options are those of `Preparer`. ``output="terms"`` gives an array of terms, and
    ``output="steps"`` a struct with a field for each step.
    """
    try:
        import pandas as pd
        from pyspark.sql import functions, types
    except ImportError as error:
        raise ImportError(
            'This needs the "spark" extra: pip install pyspark pandas pyarrow'
        ) from error
    sql = cast(Any, functions)

    output = chosen_output(output, options)
    # The settings and the user's words travel with the job; the lexicon is in each worker's wheel.
    preparer = as_preparer(lemmatizer, options)
    frozen, cleans = pickle.dumps(preparer), preparer.clean

    def prepared(column: pd.Series) -> Any:
        if column.dtype.kind == "f":  # One null makes floats of a column of integers.
            column = column.convert_dtypes()
        found = lemmatize_column(column, thawed(frozen), output=output)
        return found.astype(object).where(found.notna(), None)  # NaN is no null array

    def lemmatize(column: pd.Series) -> pd.Series:
        return prepared(column) if output == "terms" else _as_text(prepared(column))

    def steps(column: pd.Series) -> pd.DataFrame:
        return prepared(column).apply(_as_text)

    def as_json(column: pd.Series) -> pd.Series:
        """Each cell comes and goes as JSON, in which even a long number stays exact."""
        as_read = str if cleans else float
        cells = [json.loads(c, parse_int=as_read, parse_float=as_read).get("lemma") for c in column]
        found = prepared(pd.Series(cells, dtype=object))
        return pd.Series(
            json.dumps({"lemma": lemma}) if isinstance(lemma, str | list) else given
            for lemma, given in zip(found, column, strict=True)
        )

    # Types are given as objects, since only a running session can parse their names.
    string = types.StringType()
    if output == "terms":
        return sql.pandas_udf(lemmatize, types.ArrayType(string))
    if output == "steps":
        return sql.pandas_udf(
            steps, types.StructType([types.StructField(s, string) for s in STEPS])
        )

    # With the attributes of this UDF, the function can be registered for SQL, where it gives text.
    @wraps(sql.pandas_udf(lemmatize, string))
    def in_the_columns_type(column: Any) -> Any:
        # A UDF's type is fixed before its column is known. That of from_json is not.
        kind = sql.typeof(column)
        if cleans:  # What cleaning leaves of a number is text.
            kind = sql.regexp_replace(kind, "^(?!array).+", "string")
        schema = sql.concat(sql.lit("struct<lemma:"), kind, sql.lit(">"))
        cell = sql.to_json(sql.named_struct(sql.lit("lemma"), column))
        encoded = sql.pandas_udf(as_json, string)(cell)
        lemmas = sql.call_function("from_json", encoded, schema)["lemma"]
        return lemmas.alias(f"lemmatize({column})" if isinstance(column, str) else "lemmatize")

    return in_the_columns_type


def _as_text(column: Any) -> Any:
    return column.map(lambda v: joined(v) if isinstance(v, list) else str(v), na_action="ignore")
