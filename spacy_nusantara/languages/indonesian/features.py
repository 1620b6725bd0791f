"""Model-written. The classes of roots and the single words on which features depend."""

from ...morphology.grammar import ANY_NUMBER
from ..word_classes import words

#: Under ter- these make a superlative. Left out are those that make a passive more often:
#: *terbuka*, *terkenal*, *terlambat*, *terlepas*.
ADJECTIVES = words("""
    adem adil agung ahli ajaib akbar akhir akrab aktif aktual akurat alami aman ampuh andal aneh
    anggun angker anyar apik asam asin asli asri asyik atas awal awet bagus bahagia baik banyak baru
    basah bawah bebal bejat belakang benar bengis bening berani berat bersih besar bijak bijaksana
    bodoh boros buas bulat buruk busuk cakep canggih cantik cemerlang cepat cerah cerdas cerdik
    ceria cermat cocok curam dahsyat dalam damai dangkal dekat depan deras dermawan dingin dini
    efektif efisien ekonomis eksklusif eksotis ekstrem elegan elok empuk enak encer erat favorit
    gagah galak gampang ganas ganteng gelap gemuk gendut gesit giat gila gokil gurih halus handal
    hangat harum hebat heboh hemat hening hijau hina hitam ideal ikonik imut indah irit istimewa
    jago jahat jarang jauh jelek jenius jernih jitu jorok jujur kacau kasar kaya kecil kejam keji
    kelam kencang kental keras keren kering ketat kikir kini kocak kokoh komplet komplit
    konyol korup kotor kreatif kritis kuat kumuh kuno kurus laju laku lama lancar langka langsing
    lapang laris lebar lebat lemah lembut lengkap lezat liar licik licin lincah luar luas lucu lunak
    macet mahal mahir maju makmur malang malas manis manjur mantap masyhur megah menarik merah merdu
    meriah mesra mewah mini miskin modern muda mudah mujarab mulia mulus mungil murah murni mutakhir
    nakal ngeri nikmat nyaman nyaring padat pahit panas pandai panjang parah pedas pedih pekat pelan
    pelit pendek penting perih pesat pintar polos populer praktis produktif putih rajin ramah ramai
    ramping rapat rapi rapuh rawan rendah rentan renyah rimbun ringan ringkas romantis rumit sabar
    sadis sakit sakti santai sedap sederhana sedih sedikit segar sehat sejuk seksi sempit sempurna
    senang sengit senior sepi seram sering seru setia sial sibuk simpel singkat sombong sopan
    spesial stabil strategis subur suci sukar sukses sulit sunyi suram susah tajam tampan tangguh
    tebal tegas teliti tenang tenar tengah tepat terang tinggi tipis top tua tulus unggul unik utara
    selatan timur barat viral wangi
""")

NUMERALS = words(f"""
    {ANY_NUMBER}
    satu dua tiga empat lima enam tujuh delapan lapan sembilan sepuluh sebelas seratus seribu
""")

#: Verbs that take no object, and so have no passive for the bare root to stand for.
_INTRANSITIVE = words("""
    bangkit datang duduk gugur hadir hilang ikut jatuh kabur keluar lahir lari lenyap lolos lulus
    maju mampir mandi masuk muncul mundur naik pergi pindah pulang runtuh sembuh singgah tampil
    tenggelam terbang terbit terjun tewas tiba tidur timbul tinggal tumbuh tunduk turun wafat
""")

_OTHER_VERBS = words("""
    angguk baca bangun batuk beli beres bilang bincang bisik cari cium coba cuci ganti geleng gerak
    goyang harap ingat jilat joget kirim lihat lompat loncat main makan marah masak minta minum
    muntah omong pegang pikir pilih pukul putar senyum tanya tawa tepuk teriak tulis tunggu
""")

_OTHER_WORDS = words("""
    ada amat antara apa bagi begini begitu belum berapa betul biasa bisa boleh bukan cuma dari
    dengan gagal habis hampir ini itu jangan jelas kadang kalau kapan karena kayak kepada kira
    kurang lagi lain lambat lebih mana masing mati mau mentang nanti oleh pada pagi pas patah pernah
    pura ragu sama sampai sangat sekali selesai semua siang siap siapa sore sudah tahu tentang
    terlalu terus tiap tidak untuk utama
""")

NOT_NOUNS = ADJECTIVES | NUMERALS | _INTRANSITIVE | _OTHER_VERBS | _OTHER_WORDS

#: Prepositions, adverbs and determiners that were once verbs.
_NO_LONGER_VERBS = words("""
    berapa berbagai berikut bersama melainkan melalui mendadak mendatang menengah mengapa mengenai
    menjelang menurut terdahulu terhadap terkadang terlalu terlebih ternyata tersebut tertentu
    terutama
""")

#: After a quotation, a verb of saying takes its subject as a clitic.
_SAID = words("""
    imbuhnya jawabnya katanya lanjutnya paparnya sahutnya tambahnya tandasnya tegasnya tuturnya
    ucapnya ujarnya ungkapnya
""")

#: They turn a sentence round as a negation does, but are a preposition or an adjective.
_NOT_PARTICLES = words("tanpa kurang enggan")

WORD_FEATURES = {
    **dict.fromkeys(_NO_LONGER_VERBS | _NOT_PARTICLES, ""),
    **dict.fromkeys(_INTRANSITIVE | _SAID, "Voice=Act"),
    # Entries of their own only because they keep the root's first letter.
    **dict.fromkeys(words("mempunyai mengkaji"), "Voice=Act"),
    **dict.fromkeys(words("bukankah takkan"), "Polarity=Neg"),
    "pertama": "NumType=Ord",
    # With -nya a numeral counts a group: "both", "all three".
    **dict.fromkeys(words("keduanya ketiganya keempatnya kelimanya"), ""),
}
