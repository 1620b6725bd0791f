"""Measurements other than accuracy on gold, in a module for each topic.

A study is a function that gives a `Table`, or None if its data is missing.
"""

from .. import search
from . import (
    calls,
    capitals,
    coverage,
    features,
    harm,
    lampung,
    laws,
    levels,
    look_alikes,
    malay,
    mixed,
    published,
    running_text,
    slang,
    sources,
)

STUDIES = (
    running_text.wrong_lemmas,
    slang.on_indocollex,
    slang.on_stif,
    levels.dictionary_words,
    levels.standard_forms,
    features.on_treebanks,
    capitals.in_capitals,
    mixed.on_ijelid,
    mixed.on_nusax,
    mixed.lemmas_with_auto,
    mixed.agreement_with_auto,
    laws.spellings,
    laws.names,
    harm.rare_words,
    harm.english_stems,
    malay.spoken_words,
    search.facqa,
    coverage.unknown_words,
    coverage.as_typed,
    lampung.unlisted_words,
    lampung.glosses,
    look_alikes.plain_words,
    published.ecs_agreement,
    sources.attested_pairs,
    sources.ablation,
    calls.first_pass,
)
