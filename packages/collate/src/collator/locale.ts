/** Whether the runtime can collate `tag`. Throws if it is malformed or asks for numeric collation. */
export function isSupported(tag: string): boolean {
  if (typeof Intl === "undefined" || typeof Intl.Collator !== "function") {
    throw new Error(
      "culture needs Intl.Collator, which this runtime lacks: use a runtime built with Intl, or compare with ignoreCase",
    );
  }
  let supported: string[];
  try {
    supported = Intl.Collator.supportedLocalesOf(tag);
  } catch (cause) {
    // Only a RangeError is about the tag. It is known by its name, since it may come from another realm.
    if ((cause as Error).name !== "RangeError") throw cause;
    throw new RangeError(`locale is ${JSON.stringify(tag)}: pass a language tag such as "de" or "pt-BR"`, { cause });
  }
  if (asksForNumeric(tag)) throw numericRefused('"kn" from the locale');
  return supported.length > 0;
}

/** Whether a well-formed tag turns on the key "kn", as "de-u-kn" does. Hermes has no `Intl.Locale` to ask. */
function asksForNumeric(tag: string): boolean {
  const withoutPrivateUse = tag.toLowerCase().split("-x-")[0]!;
  const value = /-u(?:-\w{2,8})*?-kn((?:-\w{3,8})*)(?:-|$)/.exec(withoutPrivateUse)?.[1];
  return value === "" || value === "-true" || value === "-yes";
}

export function numericRefused(source: string): RangeError {
  return new RangeError(
    `numeric collation cannot match part of a text, because it weighs whole numbers: remove ${source}`,
  );
}
