"""The Indonesian affixes that speakers of every regional language mix into their own."""

from dataclasses import replace

from ..morphology.grammar import NOUN, VERB, Affix, Grammar, Shape

PREFIXES = (Affix("di-"), Affix("ber-"), Affix("ter-"), Affix("per-"))
SUFFIXES = (Affix("-an"), Affix("-kan"))

# fmt: off
SHAPES = (
    Shape("",      "-kan",    VERB,  "tambahkan < tambah", rarity=1),
    Shape("di-",   "∅ -kan",  VERB,  "disajikan < saji", rarity=1),
    Shape("ber-",  "∅",       VERB,  "berkualitas < kualitas", rarity=1),
    Shape("ter-",  "∅",       VERB,  "terjangkau < jangkau", rarity=1),
    Shape("per-",  "-an",     NOUN,  "perbandingan < banding", rarity=1),
)
# fmt: on


def with_indonesian_affixes(grammar: Grammar) -> Grammar:
    """`grammar` with these rows after its own. An affix or a pairing that it has stays as it is."""
    own = {affix.name for affix in (*grammar.prefixes, *grammar.suffixes)}
    return replace(
        grammar,
        prefixes=(*grammar.prefixes, *(affix for affix in PREFIXES if affix.name not in own)),
        suffixes=(*grammar.suffixes, *(affix for affix in SUFFIXES if affix.name not in own)),
        shapes=(*grammar.shapes, *SHAPES),
    )
