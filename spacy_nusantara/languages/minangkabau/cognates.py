"""Sound changes from Indonesian to Minangkabau.

Each is optional, since writers adapt a word fully, in part or not at all. They apply in order,
and none may feed a later one: *besar* gives *basa*, and never *baso*.
"""

from ...morphology.spelling import Rewrite, rewritings

# fmt: off
CHANGES = (
    Rewrite("e(?=[^aeiou]+[aeiou])",       "a",     "tantu < tentu, samantaro < sementara"),
    Rewrite("^([^aeiou]*)e(?=.*e.*[aeiou])", r"\1a", "salero < selera"),
    Rewrite("(?<=^[^aeiou]ar)(?=[^aeiou])", "a",    "barasiah < bersih, karajo < kerja"),
    Rewrite("(?<=^[^aeiou]a)r(?=[^aeiou])", "",    "patamo < pertama, camin < cermin"),
    Rewrite("^h",                          "",      "ilang < hilang"),
    Rewrite("(?<=[ai])h(?=[aiu])(?<!ah(?=a))", "",  "taun < tahun, liek < lihat"),
    Rewrite("ngs",                         "ns",    "lansuang < langsung"),
    # The last syllable.
    Rewrite("a$",                          "o",     "kato < kata"),
    Rewrite("(?<=[iueo])(?=(?:[hk]|ng)$)", "a",     "putiah < putih, duduak < duduk, goreang < goreng"),
    Rewrite("(?<=a)[rl]$",                 "",      "danga < dengar, tingga < tinggal"),
    Rewrite("(?<=[iu])[rl]$",              "a",     "pikia < pikir, kumpua < kumpul"),
    Rewrite("o[rl]$",                      "ua",    "kantua < kantor"),
    Rewrite("at$",                         "ek",    "dapek < dapat"),
    Rewrite("a[td]$",                      "aik",   "adaik < adat"),
    Rewrite("a[pb]$",                      "ok",    "tangkok < tangkap"),
    Rewrite("as$",                         "eh",    "ateh < atas"),
    Rewrite("i[tp]$",                      "ik",    "sakik < sakit"),
    Rewrite("u[tpd]$",                     "uik",   "takuik < takut, hiduik < hidup"),
    Rewrite("is$",                         "ih",    "tulih < tulis"),
    Rewrite("us$",                         "uih",   "putuih < putus"),
)
# fmt: on

#: Indonesian affixes, to their names here.
AFFIXES = {
    "meN-": "maN-", "peN-": "paN-", "ber-": "ba-", "ter-": "ta-", "per-": "pa-", "pe-": "pa-",
    "ke-": "ka-", "se-": "sa-",
}  # fmt: skip


def keys(indonesian: str) -> list[str]:
    """The spellings that the root may have in Minangkabau, the unchanged one first."""
    return rewritings(indonesian, CHANGES)
