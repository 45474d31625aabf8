import { countries } from "./countries.generated";

/** A country's name in one language. */
export interface Place {
  name: string;
  /** The language as a tag, which chooses the font, and as an English word. */
  tag: string;
  language: string;
  english: string;
}

/** Every different name, once. The languages take turns, so that the start of the list shows all the scripts. */
export function listPlaces(): Place[] {
  const englishNames = countries[0]![2];
  const byName = new Map<string, Place>();
  for (const [tag, language, names] of countries) {
    for (const [country, name] of names.entries()) {
      if (name && !byName.has(name)) byName.set(name, { name, tag, language, english: englishNames[country]! });
    }
  }
  const lists = countries.map(([tag]) => [...byName.values()].filter((place) => place.tag === tag));
  return englishNames.flatMap((_, turn) => lists.flatMap((list) => list[turn] ?? []));
}
