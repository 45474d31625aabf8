import { characterModels } from "./characters.generated";

/** A character that neither the counted text nor the first level of the national standard has. */
const RARE = 21;

const tables: Record<string, Uint8Array> = {};

function load(tag: string): Uint8Array {
  const costs = new Uint8Array(0x10000).fill(RARE);
  const set = (chars: string, bits: number): void => {
    for (let i = 0; i < chars.length; i++) costs[chars.charCodeAt(i)] = bits;
  };
  costs.fill(15, 0x3000, 0x3020).fill(13, 0xff01, 0xff5f).fill(10, 0xff10, 0xff1a);
  if (tag === "ja") costs.fill(14, 0x3041, 0x30ff).fill(10, 0xff61, 0xff71).fill(6, 0xff71, 0xffa0);
  if (tag === "ko") costs.fill(14, 0x3131, 0x3164);
  characterModels[tag]!.forEach(set);
  set("\u3000「」『』（）《》【】：；！？・～．／－％￥", tag === "ko" ? 13 : 9);
  set("、。，", tag === "ko" ? 13 : 6);
  tables[tag] = costs;
  return costs;
}

/** The bits that a run of Chinese, Japanese or Korean takes, by how common each character is in the language. */
export function runCost(run: string, tag: string): number {
  const costs = tables[tag] ?? load(tag);
  // Only Korean often breaks off after a few characters.
  let bits = tag === "ko" ? 2 : 3;
  let narrow = false;
  for (let i = 0; i < run.length; i++) {
    const unit = run.charCodeAt(i);
    // Half-width kana are cheap once begun, but a word is in them wholly or not at all.
    if (narrow !== (unit >= 0xff61 && unit <= 0xff9f)) {
      narrow = !narrow;
      bits += i === 0 ? 6 : 10;
    }
    bits += costs[unit]!;
  }
  return bits;
}
