// The Revised Romanization of Korean. Each list is in Unicode's order.
const INITIALS = "g,kk,n,d,tt,r,m,b,pp,s,ss,,j,jj,ch,k,t,p,h".split(",");
const VOWELS = "a,ae,ya,yae,eo,e,yeo,ye,o,wa,wae,oe,yo,u,wo,we,wi,yu,eu,ui,i".split(",");
/** A final consonant at the end of a word, or before another consonant. */
const FINALS = ",k,k,k,n,n,n,t,l,k,m,l,l,l,p,l,m,p,p,t,t,ng,t,t,k,t,p,t".split(",");
const FINALS_BEFORE_VOWEL = ",g,kk,ks,n,nj,n,d,r,lg,lm,lb,ls,lt,lp,r,m,b,ps,s,ss,ng,j,ch,k,t,p,".split(",");
/** The finals ㄶ, ㅀ and ㅎ. */
const FINALS_WITH_H = [6, 15, 27];

const NASAL: Readonly<Record<string, string>> = { k: "ng", t: "n", p: "m" };
const ASPIRATED: Readonly<Record<string, string>> = { g: "k", d: "t", j: "ch", s: "s" };

/** Spells whole words, since a consonant changes with the next one: 신라 is "silla". */
export function spellHangul(text: string): string {
  return text.replace(/[가-힣]?[\u1100-\u11ff]+/g, (jamo) => jamo.normalize("NFC")).replace(/[가-힣]+/g, spellWord);
}

function spellWord(word: string): string {
  let ascii = "";
  let final = 0;
  for (const syllable of word) {
    const index = syllable.charCodeAt(0) - 0xac00;
    const vowel = VOWELS[Math.floor(index / 28) % 21]!;
    ascii += spellConsonants(final, INITIALS[Math.floor(index / 28 / 21)]!, vowel) + vowel;
    final = index % 28;
  }
  return ascii + FINALS[final];
}

/** Spells the end of one syllable together with the start of the next. */
function spellConsonants(final: number, initial: string, vowel: string): string {
  if (final === 0) return initial;
  if (initial === "") {
    const linked = FINALS_BEFORE_VOWEL[final]!;
    return vowel === "i" ? linked.replace("d", "j").replace("t", "ch") : linked;
  }
  const sound = FINALS[final]!;
  if (FINALS_WITH_H.includes(final) && initial in ASPIRATED) return sound.replace("t", "") + ASPIRATED[initial];
  if (["lr", "ln", "nr"].includes(sound + initial)) return "ll";
  if (["n", "m", "r"].includes(initial)) return (NASAL[sound] ?? sound) + initial.replace("r", "n");
  return sound + initial;
}
