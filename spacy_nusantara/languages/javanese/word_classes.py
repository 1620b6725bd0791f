"""Javanese closed-class words, ngoko and krama, model-written, without accents."""

from ..indonesian.word_classes import WORD_CLASSES as INDONESIAN
from ..word_classes import WordClasses, words

NEGATIONS = words("""
    ora boten mboten dudu sanes durung dereng aja ojo gak nggak tanpa
    ndak ogak igak rung urung gurung ojok
""")

# fmt: off
WORD_CLASSES = WordClasses(
    negations=NEGATIONS,
    stop_words=NEGATIONS | words("""
        aku kula kulo ingsun kowe sampeyan panjenengan sira awak kita dak tak kok
        iki iku kuwi kae niki niku nika menika punika puniki meniko kene kono kana mriki mriku mrika
        mangkene mangkono mengkono ngono ngaten mekaten makaten mono semono semana
        apa napa menapa punapa sapa sinten endi pundi piye kepriye kepiye pripun kapan pira pinten
        kenapa
        geneya
        ing neng ning nang menyang dhateng marang saka seka saking karo kaliyan kalawan kanthi
        dening
        kangge
        kagem tumrap nganti ngantos tekan minangka
        lan sarta utawa utawi nanging ananging tapi dene wondene amarga amargi merga sebab awit
        yen nek menawa manawa menawi manawi bilih supaya supados amrih kareben sanajan senajan
        sanadyan
        mula mila pramila banjur njur lajeng terus nuli nalika rikala
        sing kang ingkang yaiku yakuwi inggih ya iya
        wis uwis sampun lagi nembe isih taksih tasih arep badhe bakal bisa isa saged kudu kedah
        ana wonten dadi dados uga ugi maneh malih mung namung ming wae bae mawon kemawon
        banget sanget pancen luwih paling rada saya sansaya samsaya tansah malah
        kabeh sedaya saben para si sang ta lha lho je rak kan gek padha sami kaya kados kayata
        ae nyang ndang gur udu sampek lagek ki ku kie ngene mek
        ambek maeng mbari ate kate atek ket kat sek seh lak mok tok thok rek koen lapo sak e ne
        masiya sangking sakjane jane ndek
    """),
    inside_negation=words("pati patia patio patek patiya tek terlalu"),
    number_words=words("""
        nol siji setunggal loro kalih telu tiga papat sekawan lima gangsal enem pitu wolu sanga
        sepuluh
        sedasa sewelas rolas selikur selawe seket sewidak satus atus sewu ewu yuta puluh welas likur
        rong
        telung patang limang pitung wolung sangang telulas patbelas limalas nembelas pitulas wolulas
        sangalas
    """),
    minor_words=words("ing lan saka karo sing kang ingkang kanggo marang menyang utawa"),
    titles=words("pak bu bapak ibu mas mbak mbah ki nyi sang raden"),
    abbreviations=INDONESIAN.abbreviations,
    currencies=INDONESIAN.currencies,
)
# fmt: on
