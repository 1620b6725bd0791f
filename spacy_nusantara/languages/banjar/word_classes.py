"""Banjar closed-class words of both dialects, model-written and not checked by a speaker."""

from ..indonesian.word_classes import WORD_CLASSES as INDONESIAN
from ..word_classes import WordClasses, words

NEGATIONS = words("""
    kada kadada kadida kd kda lain balum baluman belum jangan usah tanpa kurang bukan tidak
""")

# fmt: off
WORD_CLASSES = WordClasses(
    negations=NEGATIONS,
    stop_words=NEGATIONS | words("""
        ulun aku unda saya kami kita ikam kam pian nyawa inya sidin nya buhan bubuhan
        ini ngini ni nih itu ngitu nitu tu tuh sini sia situ sana kaini kaitu kayaini kayaitu damini
        damintu
        apa napa siapa mana kanapa kayapa pabila barapa
        di ka ke dari matan tumat pada daripada lawan wan awan gasan ulih oleh dalam tantang antara
        sampai
        dan atawa atau tapi tagal lalu imbah limbah maka karana marga sabab supaya sakira biar amun
        mun lamun kalu kalau bila jaka pas wayah sambil padahal bahwa apalagi salain
        nang yang adalah si
        akan cagar sudah hudah dah masih lagi pulang jua haja ja aja wara gin pang ai ay lah kah kan
        am ha nah tih leh pun ya iya iih inggih
    """),
    inside_negation=words("talalu tapi pati jua cagar akan"),
    meaningful=words("""
        nyaman bungas baik bujur ganal halus banyak labih cukup kawa ada lawas hanyar
    """),
    degree_words=words("banar liwar talalu paling pina cukup mayan lumayan magin makin"),
    number_words=words("""
        nol asa satu dua talu tiga ampat lima anam pitu tujuh walu lapan dalapan sanga sambilan
        puluh walas balas salawi ratus ribu juta
    """),
    minor_words=words("di ka dari matan wan lawan atawa nang gasan"),
    titles=words("pak bu abah uma mama acil julak amang paman kai nini guru haji utuh galuh"),
    abbreviations=INDONESIAN.abbreviations,
    currencies=INDONESIAN.currencies,
)
# fmt: on
