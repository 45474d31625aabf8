// The rules of `createSearch`, spelled out for ASCII: try every stretch of every field, then every way to combine them.

const isLetter = (char = "") => /[a-z\d]/i.test(char);

function startsWord(text, at) {
  if (!isLetter(text[at - 1]) || !isLetter(text[at])) return true;
  return /[A-Z]/.test(text[at]) && (!/[A-Z]/.test(text[at - 1]) || /[a-z]/.test(text[at + 1] ?? ""));
}

const isDecimal = (text, at) => /\d\.\d/.test(text.slice(at - 1, at + 2)) && at > 0 && !isRepeated(text, at);
const isRepeated = (text, at) => /\d\.\d+$/.test(text.slice(0, at)) || /^\d+\.\d/.test(text.slice(at + 1));
const offsetsOf = (text, keep) => [...text].flatMap((_, at) => (keep(at) ? at : []));
const required = (text) => offsetsOf(text, (at) => isLetter(text[at]) || isDecimal(text, at));
const spell = (text, offsets) => offsets.map((at) => text[at].toLowerCase()).join("");

function hasOneTypo(typed, written) {
  const without = (word, i) => word.slice(0, i) + word.slice(i + 1);
  return [...typed, ""].some(
    (_, i) =>
      i > 0 &&
      (without(typed, i) === written ||
        typed === without(written, i) ||
        (typed.length === written.length && without(typed, i) === without(written, i)) ||
        typed.slice(0, i) + typed[i + 1] + typed[i] + typed.slice(i + 2) === written),
  );
}

function* stretches(offsets) {
  for (let i = 0; i < offsets.length; i++) for (let j = i + 1; j <= offsets.length; j++) yield offsets.slice(i, j);
}

function hitsOf(text, field, word, typos) {
  const key = spell(word, required(word));
  const hits = [];
  function add(kind, offsets, end = offsets.at(-1) + 1) {
    const [start] = offsets;
    const starts = startsWord(text, start);
    if (!starts && (kind === 2 || text.slice(start, end).includes(" "))) return;
    hits.push({ kind, field, start, end, starts, ends: startsWord(text, end) });
  }
  for (const offsets of stretches(offsetsOf(text, () => true))) {
    if (spell(text, offsets) === word.toLowerCase()) add(0, offsets);
  }
  for (const offsets of stretches(required(text))) {
    if (spell(text, offsets) === key) add(0, offsets);
    else if (typos && /^[a-z]{5,}$/.test(key) && hasOneTypo(key, spell(text, offsets))) add(2, offsets);
  }
  const views = [(at) => startsWord(text, at), (at) => /(^| )[^a-z\d ]*$/i.test(text.slice(0, at))];
  for (const view of views) {
    const isInitial = (at) => isLetter(text[at]) && view(at);
    for (const offsets of stretches(offsetsOf(text, isInitial))) {
      const [end] = offsetsOf(`${text} `, (at) => at > offsets.at(-1) && (isInitial(at) || (text[at] ?? " ") === " "));
      if (key.length > 1 && spell(text, offsets) === key) add(1, offsets, end);
    }
  }
  return hits;
}

function* placements([hits, ...others], taken = []) {
  if (hits === undefined) yield taken;
  for (const hit of hits ?? []) {
    const isFree = taken.every(({ field, start, end }) => field !== hit.field || end <= hit.start || hit.end <= start);
    if (isFree) yield* placements(others, [...taken, hit]);
  }
}

export const compareFaults = (a, b) => a.map((fault, i) => fault - b[i]).find(Boolean) ?? 0;
const countLetters = (text) => [...text].filter((char) => isLetter(char)).length;

/**
 * What counts against the item's best placement, the heaviest first, or null if it does not match. For several words
 * that is the kinds of match. For one word of letters it is also the place, the field and the field's start.
 */
export function plainFaults(texts, query, typos) {
  const typed = query.split(" ").filter(Boolean);
  const words = typed.some((word) => countLetters(word) > 0) ? typed.filter((word) => countLetters(word) > 0) : typed;
  const hitsByWord = words.map((word) => texts.flatMap((text, field) => hitsOf(text, field, word, typos)));
  const faults = [...placements(hitsByWord)].map((hits) => {
    const kinds = [Math.max(0, ...hits.map(({ kind }) => kind)), hits.reduce((sum, { kind }) => sum + kind, 0)];
    if (!/^\w+$/.test(query)) return kinds;
    const [{ field, start, end, starts, ends }] = hits;
    const before = countLetters(texts[field].slice(0, start));
    const isWhole = before + countLetters(texts[field].slice(end)) === 0;
    return [...kinds, isWhole ? 0 : !starts ? 3 : ends ? 1 : 2, field, Math.sign(before)];
  });
  return faults.sort(compareFaults)[0] ?? null;
}
