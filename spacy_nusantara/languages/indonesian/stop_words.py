"""Indonesian closed-class words, model-written. The stop words themselves are spaCy's."""

#: Kept when stop words are removed, since they turn a sentence's sense around.
NEGATIONS = "tidak tak bukan belum jangan tanpa kurang tiada enggan"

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

#: After a number these are units; elsewhere they may be abbreviations.
UNITS = "km cm g dl"

#: The next word is a noun after these, and a verb after those.
BEFORE_NOUN = "seekor sebuah sebutir sehelai sepasang ekor para sang si seluruh sejumlah"
BEFORE_VERB = """
yang tidak tak belum sudah telah sedang akan harus ingin mau dapat bisa jangan pernah masih kurang
orang kaum kalangan
"""
