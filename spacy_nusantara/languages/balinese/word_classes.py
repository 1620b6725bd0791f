"""Balinese closed-class words, model-written, without accents."""

from ..indonesian.word_classes import WORD_CLASSES as INDONESIAN
from ..word_classes import WordClasses, words

NEGATIONS = words("""
    tusing sing tan nenten tuara ten boya eda da sampunang konden tonden durung dereng
""")

# fmt: off
WORD_CLASSES = WordClasses(
    negations=NEGATIONS,
    stop_words=NEGATIONS | words("""
        tiang titiang tiyang tyang icang cang iraga cai nyai ragane ia ipun ida dane iba
        ene ne ento to ane sane niki nika puniki punika iki ika kene keto kenten kadi sakadi sekadi
        buka
        cara
        apa napi nyen sira sapasira dija kija encen cen kenken sapunapi kenapa ngudiang nguda
        di ring ka uli saking teken ken kapining majeng antuk baan aji ajak sareng olih kanti nganti
        ngantos
        lan tur muah miwah turin utawi wiadin yadin nanging sakewala sakewanten kewala kewanten
        krana karana sawireh wireh dugas daweg duk yen yan yening yaning lamun apang mangda sinah
        yadiastun
        suba sampun lakar kal kel jagi pacang enu nu kantun kari mara wau taen naenin sedeng
        ada wenten dadi dados bisa patut perlu
        dini ditu driki drika iriki irika deriki mai kema kemu mriki meriki mrika
        masih taler buin malih dogen kemanten manten wantah tuah pesan sajan gati pisan bes paling
        pinih
        makejang mekejang sami makasami samian sinamian onya sabilang para pada
        lantas laut raris tumuli terus ja je ke ko kone reke nah men jeg nyanan kan pang anu sang i
        ni
    """),
    inside_negation=words("bes pati terlalu"),
    number_words=words("""
        nol besik abesik siki asiki ukud aukud dua dadua kalih kakalih telu tetelu tiga pat papat
        lima
        lelima nem nenem pitu pepitu kutus akutus sia asia sanga dasa adasa solas roras pelekutus
        selae
        sasur seket satus satak samas domas siu laksa keti yuta duang telung petang limang pitung
        tigang
    """),
    minor_words=words("di ring ka uli saking teken lan tur muah miwah sane ane antuk baan"),
    titles=words("i ni sang pan men bapa meme beli bli mbok pak bu ida dane jero ratu"),
    articles=words("e ne nne"),
    abbreviations=INDONESIAN.abbreviations,
    currencies=INDONESIAN.currencies,
)
# fmt: on
