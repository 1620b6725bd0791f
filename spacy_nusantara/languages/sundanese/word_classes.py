"""Sundanese closed-class words, loma and lemes, model-written, without accents."""

from ..indonesian.word_classes import WORD_CLASSES as INDONESIAN
from ..word_classes import WordClasses, words

NEGATIONS = words("""
    teu henteu hanteu heunteu lain sanes moal tara ulah entong tong acan encan can tacan teuacan
    euweuh taya tanpa embung alim boro te hente eweh mbung
""")

#: Function words that take no affixes, and so turn up inside other words only by chance.
PARTICLES = words("""
    sih teh mah tah tea nya pan euy yeuh atuh weh wae bae mun ngan mung tur boh yen ameh ambeh masih
    jeung pikeun jang rek sok oge nana anu can tong para ceuk
""")

# fmt: off
WORD_CLASSES = WordClasses(
    negations=NEGATIONS,
    stop_words=NEGATIONS | words("""
        abdi kuring simkuring urang aing kami dewek anjeun maneh sia hidep manehna anjeunna
        aranjeun aranjeunna maraneh maranehna maranehanana manehanana arurang
        ieu eta itu dieu dinya ditu kieu kitu
        naon saha mana iraha kumaha naha sabaraha baraha sababaraha
        di ka ti ku dina kana tina keur pikeun kanggo kangge jang ngeunaan ngenaan salaku minangka
        jeung sareng sarta atawa atanapi tapi nanging namung ngan mung tur bari kalayan kalawan
        lamun mun upama upami bilih yen sabab lantaran margi sangkan supaya supados ambeh ameh
        sanajan najan sanaos nalika mangka matak padahal boh tibatan batan manan iwal
        nu anu nyaeta yaeta nya
        geus enggeus parantos tos atos nuju eukeur rek arek bade bakal baris bisa tiasa kudu kedah
        kungsi kantos sok osok masih keneh karek kakara nembe aya
        meuni mani geura kacida ayeuna masing bisi nepika sakumna
        oge ge deui deuih wae bae we weh wungkul hungkul pisan teuing rada paling beuki
        kabeh sadaya sakabeh unggal saban tiap para si sang kawas siga jiga saperti sapertos
        na nana teh mah tea atuh da pan kapan apan cenah ceuk meureun euy sih ah tah yeuh mangga
        mugia mugi meh sina cing heug atuda soten pira piraku sakur dupi
    """),
    meaningful=words("pisan teuing rada paling"),
    inside_negation=words("pati terlalu"),
    number_words=words("""
        enol nol hiji dua tilu opat lima genep tujuh dalapan salapan sapuluh sabelas belas welas
        puluh ratus rebu juta miliar likur salawe
    """),
    minor_words=words("di ka ti ku dina kana tina jeung sareng nu anu keur pikeun atawa"),
    titles=words("pa pak bu bapa ibu kang akang teh ceu mang bi neng ujang ki nyi sang raden"),
    abbreviations=INDONESIAN.abbreviations,
    currencies=INDONESIAN.currencies,
)
# fmt: on
