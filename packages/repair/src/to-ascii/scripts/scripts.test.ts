import { expect, test } from "vitest";
import { toAscii } from "../../to-ascii";

test.each([
  ["Greek", "μουσική Ευρώπη αυτός αύριο ευχαριστώ ευ", "mousiki Evropi aftos avrio efcharisto ef"],
  ["Greek", "άγγελος έλεγχος Μπάμπης κλαμπ πέντε", "angelos elenchos Bampis klab pente"],
  ["Greek", "άυλος προϋπόθεση Ουρανός οὐρανός", "aylos proypothesi Ouranos ouranos"],
  ["Greek", "ΕΥΡΩΠΗ ΜΟΥ ΜΠΑΡ ΑΥΤΟ", "EVROPI MOU BAR AFTO"],
  ["Greek", "10:30 πμ", "10:30 pm"],
  ["Greek", "8 μμ", "8 mm"],
  ["Greek", "100· μετά ήρθε· τέλος", "100; meta irthe; telos"],
  ["Greek", "ύψος 1.234,56 μ.", "ypsos 1.234,56 m."],
  ["kana", "おちゃ ざっし とうきょう まっちゃ じゅぎょう", "ocha zasshi toukyou matcha jugyou"],
  ["kana", "ファイル パーティー ウィキ チェック デュエット クォ", "fairu pati wiki chekku dyuetto kwo"],
  ["kana", "ねぇ いぃ あっ! こんや こにゃ きんえん", "nee ii a! kon'ya konya kin'en"],
  ["kana", "ｶﾞｯｺｳ ｷｬﾝﾌﾟ か゛ いすゞ こゝろ 人々", "gakkou kyanpu ga isuzu kokoro RenRen"],
  ["Hangul", "서울 한국어 부산 값 닭 꽃 라면", "seoul hangugeo busan gap dak kkot ramyeon"],
  ["Hangul", "신라 독립 종로 백마 설날 합니다", "silla dongnip jongno baengma seollal hamnida"],
  ["Hangul", "좋다 많고 좋아 같이 읽어 설악", "jota manko joa gachi ilgeo seorak"],
  ["Cyrillic", "Йошкар-Ола Чайковский Љубљана", "Yoshkar-Ola Chaykovskiy Ljubljana"],
  ["Armenian", "ուսում Գյումրի ՈՒՍՈՒՄ Երեւան Երևան", "usum Gyumri USUM Erevan Erevan"],
  ["Georgian", "საქართველო ᲨᲝᲗᲐ", "sakartvelo SHOTA"],
  ["Hebrew", "שָׁלוֹם בָּרוּךְ שִׁיר שָׂרָה", "shalom barukhe shir sarah"],
  ["Hebrew", "שלום בית כלב", "shlvm byt klv"],
  ["Arabic", "مُحَمَّد كِتَاب نُور كَبِير", "muhammad kitab nur kabir"],
  ["Arabic", "باب إسلام أحمد مصطفى", "bab islam ahmd mstfa"],
  ["Devanagari", "नमस्ते भारत कमल सरकार मित्र न", "namaste bharat kamal sarkar mitra na"],
  ["Devanagari", "हिंदी मुंबई ज़िंदगी चाय कृष्ण", "hindi mumbai zindagi chay krishna"],
  ["Bengali, Gurmukhi and Gujarati", "বাংলা কলকাতা ਪੰਜਾਬ ਪੱਕਾ સુરત", "bangla kalkata panjab pakka surat"],
  ["southern Indic", "தமிழ் சென்னை ಕನ್ನಡ മലയാളം తెలంగాణ සිංහල", "tamil chennai kannada malayalam telangana sinhala"],
  ["Thai", "เชียงใหม่ ไทย แม่ เมือง เขา เวลา", "chiangmai thai mae mueang khao wela"],
  ["Thai", "เพลง แก้ว หน้า อายุ เอา สิงห์ หรือ", "phleng kaew na ayu ao sing rue"],
  ["Lao", "ໄປ ເມືອງ ເຂົາ", "pai mueang khao"],
])("%s: %j is %j, composed or not", (_, text, ascii) => {
  expect(toAscii(text)).toBe(ascii);
  expect(toAscii(text.normalize("NFD"))).toBe(ascii);
});

test("a letter that comes alone gets no vowel and is not dropped", () => {
  expect([..."किっゃ"].map(toAscii)).toEqual(["k", "i", "t", "ya"]);
});

test.each([..."मকਕகక"])("a lone %s is the same before a space as at the end", (letter) => {
  for (const text of [letter, `1 ${letter}`]) expect(toAscii(`${text} `)).toBe(`${toAscii(text)} `);
});
