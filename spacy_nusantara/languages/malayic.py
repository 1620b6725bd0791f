"""The rows that Minangkabau and Banjar share. Both have a where Indonesian prefixes have e."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from ..morphology.grammar import Affix, Feature, Form

V, C = "[aeiou]", "[^aeiou]"
#: An onset that the languages allow, and then two syllables or more.
PLAUSIBLE_ROOT = f"(?:n[gy]|[bgkpst][lr]|{C})?{V}{C}*{V}[a-z]*"

# What follows ma or pa. Of two forms that fit a root, the first is used to build a word.
# fmt: off
_NASALS = (
    Form("",    f"{V}|[hlrwy]"),
    Form("",    f"[mn]{V}",         rarity=0.5),  # few roots start with a nasal
    Form("",    "n[gy]",            rarity=1),
    Form("m",   "[bfv]"),
    Form("m",   "paa"),                           # the prefix pa-, before any root, keeps its p
    Form("m",   f"p{V}",            replaces="p"),
    Form("m",   f"p{C}"),
    Form("m",   "p[lr]",            replaces="p", rarity=1),
    Form("m",   f"p{V}",            rarity=0.5),
    Form("n",   f"[cdjz]|[st]{C}"),
    Form("n",   f"t{V}",            replaces="t"),
    Form("n",   f"[st]{V}",         rarity=1.5),
    Form("ny",  f"s{V}",            replaces="s"),
    Form("ny",  f"c{V}",            replaces="c", rarity=1.5),
    Form("ng",  f"g|k{C}"),
    Form("ng",  f"k{V}",            replaces="k"),
    Form("ng",  f"{V}|h",           rarity=0.4),  # as in Indonesian
    Form("ng",  f"k{V}|[lr]",       rarity=1.5),
    Form("nga", f"{C}+{V}{C}+$",    rarity=1),
    Form("",    "[bcdgj]",          rarity=2),    # writers drop the nasal
)

#: In speech the active prefix loses its first syllable.
CLIPPED_NASAL = Affix("N-",
    Form("m",   f"p{V}",  replaces="p"),
    Form("n",   f"t{V}",  replaces="t"),
    Form("ny",  f"s{V}",  replaces="s"),
    Form("ny",  f"c{V}",  replaces="c", rarity=0.5),
    Form("ng",  f"k{V}",  replaces="k"),
    Form("ng",  V),
    Feature("Voice=Act"),
)
# fmt: on
_WITH_E = 0.5


def nasal_prefix(name: str, example: str, *features: Feature) -> Affix:
    """``maN-`` or ``paN-``. Writers also spell them with e, as in Indonesian."""
    with_a = [replace(form, text=f"{name[0]}a{form.text}") for form in _NASALS]
    with_e = [
        replace(form, text=form.text.replace("a", "e"), rarity=form.rarity + _WITH_E)
        for form in with_a
    ]
    return Affix(name, replace(with_a[0], example=example), *with_a[1:], *with_e, *features)


def cognates_of(roots: Iterable[str], keys: Callable[[str], list[str]]) -> frozenset[str]:
    """A class of Indonesian roots, in every spelling that they may have here."""
    return frozenset(key for root in roots for key in keys(root))
