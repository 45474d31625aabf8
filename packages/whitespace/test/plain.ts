// The plain versions that every fast path must equal.

/** Removing joins these fields with nothing, and collapsing joins them with a space. */
export function split(text, set) {
  const fields = [""];
  for (const char of text) {
    if (set.has(char.codePointAt(0))) fields.push("");
    else fields[fields.length - 1] += char;
  }
  return fields.filter((field) => field !== "");
}

export function members(set) {
  const found = [];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) if (set.has(codePoint)) found.push(codePoint);
  return found;
}
