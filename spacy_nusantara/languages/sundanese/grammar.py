"""Sundanese word formation, loma and lemes. `morphology/grammar.py` explains the columns."""

from ...morphology.grammar import (
    NOUN,
    OTHER,
    VERB,
    Affix,
    Feature,
    Form,
    Grammar,
    Inflection,
    Shape,
    Slot,
    Voice,
    copies,
)
from ..indonesian_affixes import with_indonesian_affixes
from ..word_classes import words

V, C = "[aeiou]", "[^aeiou]"
VOWELS = ("a", "e", "eu", "i", "o", "u")
ONSETS = ("", "ng", "ny", *"bcdghjklmnprstw")
ONE_SYLLABLE = f"{C}+(?:eu|{V}){C}*$"

NUMERALS = words("hiji dua tilu opat lima genep tujuh dalapan salapan sapuluh")

# fmt: off
PREFIXES = (
    Affix("N-",
        Form("ng",    V,                    "nginum < inum, ngeusi < eusi"),
        Form("nga",   "[bdghjlmnrwy]",      "ngadahar < dahar, ngawangun < wangun"),
        Form("ng",    f"k{V}",              "ngirim < kirim", replaces="k", rarity=0.1),
        Form("m",     f"p{V}",              "make < pake", replaces="p"),
        Form("m",     f"b{V}",              "meuli < beuli", replaces="b", rarity=0.6),
        Form("n",     f"t{V}",              "nulis < tulis", replaces="t"),
        Form("ny",    f"s{V}",              "nyapu < sapu", replaces="s"),
        Form("ny",    f"c{V}",              "nyokot < cokot", replaces="c", rarity=0.1),
        Form("ny",    f"j{V}",              "nyieun < jieun", replaces="j", rarity=0.6),
        Form("ng",    f"h{V}",              "ngitutan < hitut", replaces="h", rarity=1.5),
        Form("nge",   ONE_SYLLABLE,         "ngecet < cet"),
        # Loans and long words often keep their first sound.
        Form("nga",   "[cfkpqstvz]",        "ngaproduksi < produksi", rarity=0.5),
        Form("nga",   V,                    "ngaevaluasi < evaluasi", rarity=1),
        Form("ng",    "[klr]",              "ngaklik < klik", rarity=2),
        Form("nge",   C,                    "ngedukung < dukung", rarity=1.5, informal=True),
        Feature("Voice=Act", "nulis"),
    ),
    Affix("di-",      Feature("Voice=Pass", "dibawa")),
    Affix("ka-",      Form("ka"), Form("ke", rarity=2),
                      Feature("NumType=Ord", "katilu", roots=NUMERALS),
                      Feature("Voice=Pass", "kadenge")),
    Affix("ti-"),
    Affix("sa-",      Form("sa"), Form("se", rarity=2)),
    Affix("pa-",      Form("pa"), Form("pe", rarity=2)),
    Affix("pang-",
        Form("pang",  "",                   "pangalusna < alus, panggedena < gede"),
        Feature("Degree=Sup", "pangpentingna", suffixes="-na"),
    ),
    # Before a voiced stop or a liquid the nasal stands alone, with no a after it.
    Affix("paN-",
        Form("pang",  f"{V}|[bdghjlrw]",    "pangaweruh < weruh, pangrojong < rojong"),
        Form("pang",  f"k{V}",              "pangiriman < kirim", replaces="k", rarity=0.1),
        Form("panga", "[bdghjlmnrw]",       "pangabutuh < butuh"),
        Form("pam",   f"p{V}",              "pamingpin < pingpin", replaces="p"),
        Form("pam",   f"b{V}",              "pamawa < bawa", replaces="b", rarity=0.5),
        Form("pam",   "b",                  "pambantu < bantu", rarity=0.5),
        Form("pan",   f"t{V}",              "panumpang < tumpang", replaces="t"),
        Form("pan",   "[cdj]",              "panjaga < jaga"),
        Form("pany",  f"s{V}",              "panyakit < sakit", replaces="s"),
        Form("pany",  f"c{V}",              "panyarek < carek", replaces="c", rarity=0.1),
    ),
    Affix("pi-"),
    Affix("pika-"),
    Affix("si-"),
    Affix("ba-"),
    Affix("ma-"),
    Affix("mang-"),
    Affix("per-",     Form("per"), Form("par", rarity=0.5)),
    Affix("barang-"),
    Affix("pada-"),
    Affix("silih-",   Form("silih"), Form("sili", example="silitulungan < tulung", rarity=0.3)),
    Affix("ting-",    Form("ting"), Form("pating", example="patinggorowok < gorowok")),
    Affix("sang-",    Form("sang"), Form("sing", rarity=0.5)),
    Affix("CV-",      *copies(ONSETS, VOWELS)),
    Affix("CVng-",    *copies("bcdgjkpst", VOWELS, link="ng")),
    Affix("ku-"),
)

INFIXES = (
    # The plural.
    Affix("-ar-",
        Form("ar",    "",       "barudak < budak, aralus < alus"),
        Form("al",    "l|.+r",  "lalumpat < lumpat, balageur < bageur"),
        Form("al",    "",       "malikir < pikir", rarity=1.5),
        Form("arar",  "",       "hararese < hese, sararieun < sieun", rarity=0.3),
    ),
    Affix("-in-"),
    Affix("-um-"),
)

SUFFIXES = (
    Affix("-an",
        Form("an",    "",       "tulisan < tulis"),
        Form("on",    "u",      "patemon < temu", replaces="u", rarity=1.5),
    ),
    Affix("-keun",
        Form("keun",  "",       "tuliskeun < tulis"),
        Form("eun",   "k",      "asakeun < asak", rarity=0.5),
        Form("ken",   "",       "perluken < perlu", rarity=1, informal=True),
    ),
    Affix("-eun",     Form("eun", example="dahareun < dahar")),
    # The end of the superlative. Elsewhere -na is the clitic.
    Affix("-na"),
    Affix("-ing",     Form("ing", C, "bakating < bakat"), Form("ning", V, "sarupaning < rupa")),
    # This comes in with Indonesian words.
    Affix("-i"),
)

CLITICS = (
    Slot("possessive",
        Affix("-na",
            Form("na",    "",             "imahna < imah"),
            Form("ana",   "[au]n",        "kaayaanana < aya, nerapkeunana < terap"),
            Form("nana",  "[au]n|a",      "dihandapeunnana < handap", rarity=1),
            Form("a",     "n",            "tujuana < tuju", rarity=1, informal=True),
            Form("nya",   "",             "imahnya < imah", rarity=0.5),
        ),
        guess=True,
    ),
    # Words of their own, which writers join to the word before.
    Slot("particle",
        Affix("-mah",  Form("mah", example="baretomah < bareto", rarity=1, informal=True)),
        Affix("-teh",  Form("teh", example="imahnateh < imah", rarity=1, informal=True)),
    ),
)

TRANSITIVE = "∅ -an -keun"

SHAPES = (
    Shape("",                "-an",             NOUN,  "inuman < inum", guess=True),
    Shape("",                "-keun",           VERB,  "asupkeun < asup", guess=True),
    Shape("",                "-eun",            OTHER, "sieuneun < sieun, hareupeun < hareup", guess=True),
    Shape("",                "-an+-eun -keun+-eun -an+-keun", OTHER, "bacaaneun < baca", rarity=1),
    Shape("",                "-ing",            OTHER, "awahing < awah", rarity=1),
    Shape("N-",              TRANSITIVE,        VERB,  "neangan < teang, ngagunakeun < guna", guess=True),
    Shape("N-",              "-eun -i -an+-keun -an+-eun -keun+-eun", VERB, "ngaraoseun < raos, ngajalani < jalan", rarity=1),
    Shape("di-",             TRANSITIVE,        VERB,  "dibawa < bawa, dibantuan < bantu", guess=True),
    Shape("di-",             "-i -an+-keun",    VERB,  "ditangani < tangan", rarity=1),
    Shape("ka-",             "∅",               VERB,  "kadenge < denge", guess=True),
    Shape("ka-",             "-an",             NOUN,  "kahirupan < hirup", guess=True),
    Shape("ka-",             "-keun -eun",      VERB,  "kacaritakeun < carita, kapanggiheun < panggih", rarity=0.3, guess=True),
    Shape("ti-",             "∅",               VERB,  "tiguling < guling", rarity=0.3, guess=True),
    Shape("sa-",             "∅",               OTHER, "sapoe < poe, sabenerna < bener", rarity=0.1, guess=True),
    Shape("sa-",             "-an -eun",        OTHER, "sataunan < taun, sabudeureun < budeur", rarity=0.3, guess=True),
    Shape("sa-",             "-ing",            OTHER, "sajeroning < jero", rarity=0.5),
    Shape("pa-",             "∅",               OTHER, "patepung < tepung", rarity=0.3, guess=True),
    Shape("pa-",             "-an",             NOUN,  "pagawean < gawe", guess=True),
    Shape("pa-",             "-keun -eun",      VERB,  "patalikeun < tali", rarity=1),
    Shape("paN-",            "∅ -an",           NOUN,  "panulis < tulis, panalungtikan < talungtik", guess=True),
    Shape("pang-",           "-na",             OTHER, "pangpentingna < penting", rarity=-0.3, guess=True),
    Shape("pang-",           "-keun -an+-keun", VERB,  "pangdamelkeun < damel", rarity=0.3),
    Shape("pang-",           "-an",             NOUN,  "pangsarean < sare", rarity=0.3),
    Shape("pi-",             "∅ -an -keun",     NOUN,  "pituduh < tuduh", rarity=0.3),
    Shape("pi-",             "-eun -an+-eun",   NOUN,  "pibajueun < baju", guess=True),
    Shape("pika-",           "∅ -eun",          OTHER, "pikaresep < resep, pikaseurieun < seuri", guess=True),
    Shape("si-",             "∅",               VERB,  "sidengdang < dengdang", rarity=1),
    Shape("ba-",             "∅ -an",           VERB,  "balayar < layar", rarity=0.6),
    Shape("ma-",             "∅ -an -keun",     VERB,  "magawe < gawe", rarity=1.3),
    Shape("mang-",           "∅ -keun",         OTHER, "mangtaun-taun < taun, mangrupakeun < rupa", rarity=0.5),
    Shape("per-",            "∅ -an -keun",     NOUN,  "perjoangan < joang", rarity=0.5),
    Shape("barang-",         "∅",               VERB,  "barangbeuli < beuli", guess=True),
    Shape("pada-",           "∅",               VERB,  "padaboga < boga", rarity=0.5),
    Shape("pada- N-",        TRANSITIVE,        VERB,  "padangudag < udag", rarity=0.3),
    Shape("silih-",          TRANSITIVE,        VERB,  "silihasih < asih, silihbejaan < beja", guess=True),
    Shape("ting-",           "∅",               VERB,  "tinggorowok < gorowok", rarity=0.3, guess=True),
    Shape("sang-",           "∅ -an",           OTHER, "sanghulu < hulu", rarity=1),
    Shape("di-",             "-kan",            VERB,  "dilakukan < laku", rarity=0.5),
    Shape("ber-",            "-an -keun",       VERB,  "berdasarkeun < dasar", rarity=1),

    # A preposition that is joined to its noun.
    Shape("di-",             "-eun",            OTHER, "ditukangeun < tukang", rarity=0.5, informal=True),
    Shape("ti-",             "-eun",            OTHER, "tihareupeun < hareup", rarity=0.5, informal=True),
    Shape("ku-",             "∅",               OTHER, "kusabab < sabab", rarity=1, informal=True),

    # Stacked prefixes. N- makes mi- of pi-, and mang- of pang-.
    Shape("N- pi-",          TRANSITIVE,        VERB,  "miboga < boga, mieling < eling", rarity=0.2),
    Shape("di- pi-",         TRANSITIVE,        VERB,  "dipigawe < gawe", rarity=0.2),
    Shape("ka- pi-",         "∅ -an",           OTHER, "kapilanceuk < lanceuk", rarity=0.5),
    Shape("N- pika-",        "∅",               VERB,  "mikanyaah < nyaah", guess=True),
    Shape("di- pika-",       "∅",               VERB,  "dipikaresep < resep", guess=True),
    Shape("pang- N-",        "-keun -an+-keun -an -na", VERB, "pangmeulikeun < beuli", rarity=0.2),
    Shape("N- pang- N-",     "-keun -an+-keun", VERB,  "mangmeulikeun < beuli"),
    Shape("di- pang- N-",    "-keun -an+-keun", VERB,  "dipangnuliskeun < tulis", guess=True),
    Shape("N- pang-",        "-keun -an+-keun", VERB,  "mangdamelkeun < damel", rarity=0.3),
    Shape("di- pang-",       "-keun -an+-keun", VERB,  "dipangdamelkeun < damel", rarity=0.3),
    Shape("pang- di- pika-", "-na",             OTHER, "pangdipikaresepna < resep"),
    Shape("pang- ka-",       "-na",             OTHER, "pangkasohorna < sohor", rarity=0.3),
    Shape("N- per-",         TRANSITIVE,        VERB,  "mertimbangkeun < timbang", rarity=0.5),
    Shape("di- per-",        TRANSITIVE,        VERB,  "dipertahankeun < tahan", rarity=0.5),
    Shape("N- ka-",          "-keun -an",       VERB,  "ngahareupkeun < hareup", rarity=1.5),
    Shape("di- ka-",         "-keun -an",       VERB,  "dikahareupkeun < hareup", rarity=0.4),
    Shape("N- pa-",          TRANSITIVE,        VERB,  "matalikeun < tali", rarity=1),
    Shape("di- pa-",         TRANSITIVE,        VERB,  "dipatalikeun < tali", rarity=1),
    Shape("N- sa-",          "∅ -keun",         VERB,  "nyabeulah < beulah", rarity=1.3),
    Shape("di- sa-",         "∅ -keun",         VERB,  "disabeulahkeun < beulah", rarity=1),
    Shape("N- sang-",        TRANSITIVE,        VERB,  "nyanghareupan < hareup", rarity=0.5),
    Shape("di- sang-",       TRANSITIVE,        VERB,  "disanghareupan < hareup", rarity=0.5),
    Shape("ka- paN-",        "-an",             NOUN,  "kapamingpinan < pingpin", rarity=0.5),
    Shape("sa- ka-",         "∅ -an",           OTHER, "sakahayang < hayang", rarity=0.5),
    Shape("sa- pa-",         "∅ -an",           OTHER, "sapagawean < gawe", rarity=0.5),
    Shape("sa- paN-",        "∅ -an",           OTHER, "sapamanggih < panggih", rarity=0.5),
    Shape("sa- N-",          "∅",               OTHER, "sanepina < tepi", rarity=1),

    # The plural goes into the root, or into the prefix before it.
    Shape("-ar-",            "∅ -an -eun -keun", OTHER, "dariuk < diuk, sarieuneun < sieun", rarity=0.2),
    Shape("-ar- N-",         TRANSITIVE,        VERB,  "marawa < bawa, naranya < tanya, ngarojay < ojay", rarity=0.5),
    Shape("N- -ar-",         TRANSITIVE,        VERB,  "ngadarenge < denge", rarity=0.3),
    Shape("di- -ar-",        TRANSITIVE,        VERB,  "dibarawa < bawa", rarity=0.2),
    Shape("ka- -ar-",        "∅ -an",           VERB,  "kadarenge < denge", rarity=0.7),
    Shape("-ar- ka-",        "∅ -an -eun",      VERB,  "karadenge < denge", rarity=0.7),
    Shape("-ar- pa-",        "∅",               OTHER, "paratepung < tepung", rarity=1),
    Shape("-ar- ti-",        "∅",               VERB,  "tariguling < guling", rarity=1),
    Shape("pang- -ar-",      "-na",             OTHER, "pangaralusna < alus"),
    Shape("ting- -ar-",      "∅",               VERB,  "tinggarorowok < gorowok"),
    Shape("-in-",            "∅ -an",           VERB,  "tinulis < tulis", rarity=1),
    Shape("-um-",            "∅ -an -keun",     VERB,  "gumantung < gantung, lumangsung < langsung", rarity=0.5),
    Shape("di- -um-",        "-keun",           VERB,  "dilumangsungkeun < langsung", rarity=1),
    Shape("N- -um-",         "-keun",           VERB,  "ngalumangsungkeun < langsung", rarity=1),

    # The first syllable is said twice, before or after the nasal takes its place.
    Shape("CV-",             "∅",               OTHER, "beberes < beres, sasapu < sapu", rarity=0.3, guess=True),
    Shape("CV-",             "-an",             NOUN,  "tatangkalan < tangkal, iinditan < indit", guess=True),
    Shape("CV-",             "-eun -keun -an+-eun", OTHER, "jajauheun < jauh", rarity=0.7),
    Shape("CVng-",           "-an",             NOUN,  "bungbuahan < buah, dangdaunan < daun", rarity=0.2, guess=True),
    Shape("di- CVng-",       "-keun",           VERB,  "diseungseurikeun < seuri", rarity=0.5),
    Shape("CV- N-",          TRANSITIVE,        VERB,  "nunulung < tulung, nanangtang < tangtang", rarity=0.3),
    Shape("N- CV-",          TRANSITIVE,        VERB,  "ngararancang < rancang", rarity=0.3),
    Shape("di- CV-",         TRANSITIVE,        VERB,  "dibabawa < bawa", rarity=0.3),
    Shape("ka- CV-",         "∅ -an -i",        OTHER, "kalolobaan < loba, kaleuleuwihi < leuwih", rarity=0.5),
    Shape("sa- CV-",         "∅ -an",           OTHER, "sapopoe < poe", rarity=0.5),
    Shape("pa- CV-",         "∅ -an",           OTHER, "pasesedek < sedek", rarity=0.7),
    Shape("pang- CV-",       "∅ -na",           OTHER, "pangbebenah < benah", rarity=1),
    Shape("-ar- CV-",        "∅ -an",           OTHER, "barabarengan < bareng", rarity=1),
)

# Written onto the next word. A form with a rarity also starts other words.
NEGATIONS = (
    Affix("teu",   Form("teu", example="teuaya < teu aya", rarity=2)),
    Affix("moal",  Form("moal", example="moalbisa < moal bisa")),
)

INFLECTION = Inflection(
    voices=(
        Voice("di-",  "N-",  TRANSITIVE,  "ditulis > nulis, didaharna > ngadahar, dibeuli > meuli, dipikaresep > mikaresep"),
        Voice("∅",    "N-",  "-keun",     "tuliskeun > nuliskeun"),
    ),
    plurals=("-ar-",),
    prepositions=("di-", "ka-", "ti-", "ku-"),
    places=words("""
        dieu dinya ditu mana luhur handap hareup payun pengker gigir sisi tengah jero antara
        kaler kidul wetan kulon imah bumi lembur kota desa pasar sakola kantor kamar dapur sawah
        kebon leuweung gunung laut warung masigit tempat daerah wilayah
    """),
    entries=words("""
        biasana sabenerna saleresna tangtuna ahirna utamana sajabana saterusna satuluyna diajar
        sedengkeun misalkeun asalkeun meunangkeun maenkeun mekarkeun mulihkeun nyatakeun
    """),
    not_nouns=words("""
        alus bareng beda bener buru deui enya gancang gede hade isuk jauh kabeh kadang kira laun leutik
        lila loba mana masing naon ngeunah rupa saha sarua sering unggal ujug
    """),
    features={
        **dict.fromkeys(words("tanpa embung alim boro"), ""),  # they only look marked
    },
)
# fmt: on

GRAMMAR = with_indonesian_affixes(
    Grammar(
        PREFIXES,
        SUFFIXES,
        SHAPES,
        CLITICS,
        INFIXES,
        onset="n[gy]|[^aeiou]?",
        plausible_root=f"(?:n[gy]|[bcdfgjkpst][lr]|{C})?(?:eu|{V})(?<!e(?=u)){C}*{V}[a-z]*",
        digraph="eu",
        inflection=INFLECTION,
        negations=NEGATIONS,
    )
)
