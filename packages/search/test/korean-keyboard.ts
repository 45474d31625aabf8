// What a two-set keyboard shows while a word is typed, written from its rules and not from the package's tables.

const INITIALS = [..."ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ"];
const VOWELS = "ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ".split(" ");
const FINALS =
  " ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ".split(" ");

const syllable = (initial, vowel, final) =>
  String.fromCharCode(0xac00 + INITIALS.indexOf(initial) * 588 + VOWELS.indexOf(vowel) * 28 + FINALS.indexOf(final));

export function koreanKeystrokes(word) {
  const shown = [];
  let done = "";
  let last;
  for (const char of word) {
    const index = char.charCodeAt(0) - 0xac00;
    const [initial, vowel, final] = [
      INITIALS[Math.floor(index / 588)],
      VOWELS[Math.floor(index / 28) % 21],
      FINALS[index % 28],
    ];
    // A consonant first shows as the last syllable's final, if it can be one.
    const borrowed = last && FINALS.includes(last.final + initial);
    shown.push(
      borrowed ? done.slice(0, -1) + syllable(last.initial, last.vowel, last.final + initial) : done + initial,
    );
    for (let keys = 1; keys <= vowel.length; keys++) shown.push(done + syllable(initial, vowel.slice(0, keys), ""));
    for (let keys = 1; keys <= final.length; keys++) shown.push(done + syllable(initial, vowel, final.slice(0, keys)));
    done += char;
    last = { initial, vowel, final };
  }
  return shown;
}
