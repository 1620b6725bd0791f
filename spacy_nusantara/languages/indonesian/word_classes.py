"""Indonesian closed-class words, model-written."""

from ..word_classes import WordClasses, words

_SCHOOL = """
    anak_ siswa_ murid_ guru_ lulus_ lulusan_ tamat_ tamatan_ masuk_ waktu_ wkt_ pas_ masa_ zaman_
    jaman_ sejak_ kelas_ sekolah_ ijazah_ seragam_ reuni_ alumni_ masih_ di_ _negeri _swasta _9
"""

# fmt: off
WORD_CLASSES = WordClasses(
    # Function words in standard spelling; a clitic may follow any. A word is left out if a sentence
    # can turn round without it: "tidak semua bagus", "tidak hanya murah", "tidak seperti foto".
    stop_words=words("""
        saya aku ku daku kami kita kamu mu engkau kau dikau anda kalian ia dia beliau mereka nya
        gue gua lo lu loe elo elu ane ente
        ini itu sini situ sana begini begitu demikian tersebut
        apa siapa mana kapan mengapa kenapa bagaimana berapa apa-apa
        di ke dari daripada pada kepada dengan untuk bagi oleh dalam tentang terhadap sebagai
        antara sejak semenjak hingga selama melalui menurut per demi via
        dan atau serta tetapi tapi namun sedangkan melainkan padahal lalu kemudian maka sehingga
        karena sebab agar supaya biar jika jikalau kalau bila apabila ketika tatkala saat sewaktu
        sambil seraya sebelum setelah sesudah meski meskipun walau walaupun kendati
        bahwa yakni yaitu adapun bahkan apalagi selain
        yang adalah ialah merupakan para si sang sebuah seorang suatu sesuatu seseorang
        akan bakal sudah telah sedang masih lagi juga pula saja memang pun lah kah
        sih deh dong kok kan nah loh lho toh mah nih tuh ya yah iya oh ah eh ih hm hmm
        kak gan sis min bro wkwk dll dsb dst
    """),
    negations=words("tidak tak bukan belum jangan tanpa kurang tiada enggan"),
    after_negation=words("apa mengapa kenapa saja"),
    inside_negation=words("""
        terlalu terlampau begitu sebegitu seberapa sangat amat cukup akan bakal
    """),
    meaningful=words("""
        baik benar betul tepat jelas pasti pantas penting percuma mampu masalah besar kecil panjang
        tinggi
        lama baru banyak sedikit cukup lebih dekat jauh biasa mirip sering terlalu tegas yakin bisa
        ada dapat sampai datang bekerja masuk keluar naik turun selamanya
    """),
    degree_words=words("sangat sekali banget terlalu paling cukup agak lumayan semakin makin"),
    minor_words=words("""
        di ke dari dan atau yang untuk pada dengan dalam oleh bagi kepada tentang terhadap sebagai
        karena
        agar hingga sampai serta tapi tetapi namun jika saat soal ini itu pun per para si sang
    """),
    titles=words("""
        anda saudara bapak ibu pak bu mas mbak bang kak tuan nyonya presiden wakil menteri gubernur
        bupati
        wali camat lurah direktur ketua kepala sekretaris jenderal profesor dokter raja ratu sultan
        saya aku kami kita kamu engkau kalian ia dia beliau mereka apa apakah siapa tidak bukan ada
        adalah
        provinsi kabupaten kota desa pulau gunung sungai danau jalan
    """),
    units=words("km cm g dl y x k d n q u w kl ms kk pk sdt sdm lbr btr bks btg"),
    before_unit=words("""
        per huruf sumbu variabel vitamin berapa beberapa puluh belas ratus ribu juta puluhan ratusan
        ribuan tipe seri blok kelas gen generasi hepatitis golongan
    """),
    literal_beside={
        "sma": words(f"{_SCHOOL} smp_"),
        "smp": words(f"{_SCHOOL} sd_ _sma"),
        "da": words("ga_ gak_ gk_ g_ nggak_ ngga_ tdk_ tidak_ tak_ blm_ belum_"),
        "ka": words("tiket_ naik_ jalur_ stasiun_ jadwal_ rel_ gerbong_ _bandara _lokal _argo _9"),
        "dr": words("ke_ kata_ menurut_ oleh_ prof_ pak_ bu_ _spesialis _umum _gigi _kandungan"),
        "km": words("tol_ area_ _9 _persegi _/"),
        "kk": words("ktp_ nomor_ no_ fotokopi_ kartu_"),
        "pcr": words("tes_ test_ swab_ hasil_ antigen_ _test _swab"),
        "pd": words("kurang_ tetap_ tetep_ lebih_ terlalu_ _banget _bgt _aja"),
        "ms": words("_word _excel _office _glow _teams"),
        "kaya": words("""
            orang_ org_ anak_ negara_ paling_ jadi_ menjadi_ cepat_ makin_ semakin_ sangat_ super_
            si_ miskin_ roti_ selai_ _raya _akan _miskin _manfaat _rasa _rempah
        """),
        "make": words("to_ can_ will_ you_ _up _it _me _a _you _sure _sense _over _the _my"),
        "gua": words("mulut_ sebuah_ wisata_ _hira _maria _pindul"),
        "pala": words("biji_ buah_ manisan_ bubuk_"),
        "ati": words("sambal_ goreng_ sate_ _ampela"),
        "item": words("""
            per_ satu_ dua_ tiga_ empat_ lima_ berapa_ beberapa_ banyak_ semua_ setiap_ tiap_ beli_
            _yang _yg
        """),
        "say": words("to_ i_ you_ just_ they_ _no _yes _hi _hello _goodbye _sorry _thanks"),
        "sapa": words("tegur_ saling_ salam_"),
    },
    before_noun=words("""
        seekor sebuah sebutir sehelai sepasang ekor para sang si seluruh sejumlah
    """),
    before_verb=words("""
        yang tidak tak belum sudah telah sedang akan harus ingin mau dapat bisa jangan pernah masih
        kurang
        orang kaum kalangan
    """),
    abbreviations=words("""
        dr drg Dr Drs Dra Ir Prof Hj KH Ny Tn Bpk Sdr Jl Jln No Kab Kec PT CV St Rp
    """),
    currencies=words("Rp"),
)
# fmt: on
