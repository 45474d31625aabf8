// The plain versions that every fast path must equal.

const keep = (text, set) => Array.from(text, (char) => (set.has(char.codePointAt(0)) ? null : char));

export const remove = (text, set) => keep(text, set).join("");

export function split(text, set) {
  const fields = [""];
  for (const char of keep(text, set)) {
    if (char === null) fields.push("");
    else fields[fields.length - 1] += char;
  }
  return fields.filter((field) => field !== "");
}

export const collapse = (text, set) => split(text, set).join(" ");

export function members(set) {
  const found = [];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) if (set.has(codePoint)) found.push(codePoint);
  return found;
}
