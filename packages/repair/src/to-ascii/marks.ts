const STRUCK_SIGN = /(?=[<=>]|[^\0-\x7f])(\p{S})\u0338/gu;
const LETTER_WITH_MARKS = /\p{L}[\u0300-\u036f\u0653-\u0655]{1,3}/gu;

/** Makes a combining mark count as it does in a composed character: и with a breve is й, and = with a stroke is ≠. */
export function joinMarks(text: string): string {
  return text.replace(STRUCK_SIGN, "!$1").replace(LETTER_WITH_MARKS, (letter) => letter.normalize("NFC"));
}
