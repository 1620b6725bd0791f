"""Indonesian closed-class words, model-written. The stop words themselves are spaCy's."""

#: Kept when stop words are removed, since they turn a sentence's sense around.
NEGATIONS = "tidak tak bukan belum jangan tanpa kurang tiada enggan"

#: Kept too: spaCy lists them as stop words, but they carry a review's verdict.
MEANINGFUL = """
baik benar betul tepat jelas pasti pantas penting percuma mampu masalah besar kecil panjang tinggi
lama baru banyak sedikit cukup lebih dekat jauh biasa mirip sering terlalu tegas yakin bisa
"""

#: Left in lower case in a Title Case headline.
MINOR_WORDS = """
di ke dari dan atau yang untuk pada dengan dalam oleh bagi kepada tentang terhadap sebagai karena
agar hingga sampai serta tapi tetapi namun jika saat soal ini itu pun per para si sang
"""

#: Written with a capital out of respect, or before a name, without being one.
TITLES = """
anda saudara bapak ibu pak bu mas mbak bang kak tuan nyonya presiden wakil menteri gubernur bupati
wali camat lurah direktur ketua kepala sekretaris jenderal profesor dokter raja ratu sultan
saya aku kami kita kamu engkau kalian ia dia beliau mereka apa apakah siapa tidak bukan ada adalah
provinsi kabupaten kota desa pulau gunung sungai danau jalan
"""

#: After a number, or one of the second set, these are symbols; elsewhere they may be slang.
UNITS = "km cm g dl y"
BEFORE_UNIT = "per huruf sumbu variabel vitamin"

#: The next word is a noun after these, and a verb after those.
BEFORE_NOUN = "seekor sebuah sebutir sehelai sepasang ekor para sang si seluruh sejumlah"
BEFORE_VERB = """
yang tidak tak belum sudah telah sedang akan harus ingin mau dapat bisa jangan pernah masih kurang
orang kaum kalangan
"""
