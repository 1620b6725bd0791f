"""Madurese closed-class words, model-written, without accents, in all three speech levels."""

from ..indonesian.word_classes import WORD_CLASSES as INDONESIAN
from ..word_classes import WordClasses, words

NEGATIONS = words("""
    ta' lo' banne jha' enja' bunten tada' sobung ghita' ghilo' ella
    tak lok benne benni jhek jhak jhe' enje' njek bhunten tade' tadek sobhung ghitak ghilok gilok
""")

# fmt: off
WORD_CLASSES = WordClasses(
    negations=NEGATIONS,
    stop_words=NEGATIONS | words("""
        sengko' engko' bula kaula ghula ba'na ba'en kake hedha dhika sampeyan panjhenengngan tang
        dhibi' aba' epon
        reya areya jareya jeya ajeya rowa arowa jarowa neka paneka ka'dhinto ka'dhissa
        dinna' diya dissa' kassa' enga' akadhi kadhi
        apa sapa pasera ponapa napa dimma kamma ka'dhimma bila arapa anapa baramma da'ramma
        kadhinapa barampa barampan saponapa
        e neng ka da' dari bi' moso so sareng kalaban ghabay kaangghuy sampe' kantos ghan
        ban tor otaba tape nangeng namong polana sabab amargha margha karana mon manabi lamon
        ma'le sopaja maske make sanajjan saengghana saenggha dhing mela mangkana
        se la ella ampon mare lastare ghi' bhakal bhadhi kodhu bisa olle bada
        keya jhughan pole bhai bisaos pera' ghun coma keng lakar paleng ce' sara
        kabbhi sadhaja sabbhan para pas lajhu laju ya iya engghi ghi kan ra ko' ma' na
        aghi dhingla sajan a eng da'iya da'emma kadhineka kadhiponapa mandhar
    """),
    inside_negation=words("pate pateh patih terlalu"),
    number_words=words("""
        settong duwa' tello' empa' lema' ennem petto' ballu' sanga' sapolo sabellas dubellas
        dupolo salekor saghame' saeket sabidhak satos saebu polo bellas lekor atos ratos ebu juta
    """),
    minor_words=words("e neng ka da' dari bi' ban tor otaba se sareng kalaban"),
    titles=words("pa' pak bu bu' bapa' eppa' embu' ebhu kak ale' ke nye kyae nyae ra lora"),
    abbreviations=INDONESIAN.abbreviations,
    currencies=INDONESIAN.currencies,
    final_apostrophe=True,
    accents=("eéè", "aâ", "dḍ", "'’`"),
)
# fmt: on
