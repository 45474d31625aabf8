// What a file's name says about its text.

const endingIn = (extensions: string): RegExp => new RegExp(`\\.(?:${extensions})$`, "i");

const SOURCE = endingIn(
  "[chrs]|asm|bash|bat|cc|cmake|cmd|cpp|cs|css|cxx|dart|el|fish|go|hpp|java|[cm]?[jt]sx?|ksh|kt|lua|m4|mak|mk|php|" +
    "p[lm]|pot?|psm?1|py|rb|rs|scala|scss|sh|sql|svelte|swift|toml|vim|vue|ya?ml|zsh",
);
const BUILD_FILE = /(?:^|[\\/])(?:(?:gnu|bsd)?makefile|kbuild|kconfig|dockerfile)(?:[.-][^\\/]*)?$/i;

export const MARKUP_NAME: RegExp = endingIn("[sx]?html?|xml|xs[dl]|xslt|svg|rss|atom|plist|resx|xaml|xlf|xliff");
export const MARKDOWN_NAME: RegExp = endingIn("[qr]?md|mdx|mkd|mdown|markdown");
export const JSON_NAME: RegExp = endingIn("json[cl]?|ndjson|geojson|ipynb|har|webmanifest");
export const TSV_NAME: RegExp = endingIn("tsv|tab");
export const CSV_NAME: RegExp = endingIn("[cp]sv");
export const PATCH_NAME: RegExp = endingIn("d?patch|diff|rej");
/** Calendars, contacts and mail, where a line that starts with a space continues the one before. */
export const FOLDED_NAME: RegExp = endingIn("ics|ical|ifb|vcs|vcf|vcard|eml|mbox|mht|mhtml");
export const PROPERTIES_NAME: RegExp = endingIn("properties");
export const SNAPSHOT_NAME: RegExp =
  /\.(?:snap(?:shot)?|ambr|golden|(?:approved|verified)\.\w+)$|(?:^|[\\/])__(?:file_)?snapshots__[\\/]/i;

export function hasSpacesAsData(file: string): boolean {
  return [PATCH_NAME, FOLDED_NAME, PROPERTIES_NAME].some((name) => name.test(file));
}

/** Whether a file is source code, by its name or by the `#!` that its text starts with. */
export function isSourceCode(file: string, head: string): boolean {
  // "config.h.in" is the template of "config.h".
  return SOURCE.test(file.replace(/\.in$/, "")) || BUILD_FILE.test(file) || head.startsWith("#!");
}
