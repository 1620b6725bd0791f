"""Minangkabau closed-class words, model-written and not checked by a speaker."""

from ..indonesian.word_classes import WORD_CLASSES as INDONESIAN
from ..word_classes import WordClasses, words

NEGATIONS = words("""
    indak ndak dak tidak tak bukan alun balun olun jan jaan jangan usah tanpa tanpo kurang
""")

# fmt: off
WORD_CLASSES = WordClasses(
    negations=NEGATIONS,
    stop_words=NEGATIONS | words("""
        ambo mbo aden den denai awak wak aku kami kito ang waang kau angkau kalian inyo nyo baliau
        mareka
        iko ko itu tu siko situ sinan sanan baitu baiko bagitu bagiko coiko coitu
        apo siapo sia mano dima kama bilo baa bara barapo manga bagaimano
        di ka dari daripado pado kapado jo dangan untuak dek oleh dalam tantang tahadok sabagai
        antaro sajak samanjak hinggo sampai
        dan atau sarato tapi tatapi namun padohal padahal lalu kamudian mako sahinggo karano
        kareno karno sabab supayo bia kalau kok jiko jikok apobilo katiko kutiko sambia walau
        walaupun maskipun bahwa baso yaitu apolai salain
        nan yang adolah ialah iyolah si sang
        akan alah lah sudah sadang masih masiah lai juo pulo lo sajo se sen hanyo memang yo iyo pun
        do doh mah ha ah nah
    """),
    inside_negation=words("talalu talampau bagitu baitu pulo lo juo akan ka"),
    meaningful=words("""
        elok rancak lamak buruak gadang ketek banyak saketek labiah cukuik bisa dapek ado
    """),
    degree_words=words("bana sangaik sangek talalu talampau paliang cukuik agak samakin makin"),
    number_words=words("""
        nol ciek satu aso duo tigo ampek limo anam tujuah lapan salapan sambilan
        baleh puluah ratuih ribu juta
    """),
    minor_words=words("di ka dari jo dan atau nan untuak pado dek dalam"),
    titles=words("pak bu apak ibu amak uda uni mak etek angku datuak buya sutan bundo"),
    abbreviations=INDONESIAN.abbreviations,
    currencies=INDONESIAN.currencies,
)
# fmt: on
