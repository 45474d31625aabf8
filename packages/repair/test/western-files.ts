import { type Sample, whole } from "./samples";

// Model-written tables in English, French and German, whose few non-ASCII characters are mostly signs.
const people = "John Carter,Mary Stone,Paul Martin,Anna Weber,Luc Bernard,Eva Klein,Tom Hill,SAM FOX".split(",");
const towns = "Leeds York Lyon Bonn Paris Berlin Austin Kiel Nice Oxford Ulm".split(" ");
const starts = "Ac Bol Cor Dyn Ever Flex Gen Hex Ini Jet Kin Lum Max Nor Omni Pro Quad Rex Sun Tek".split(" ");
const ends = "me ton tex ia a ix o lab ware on er y us co al".split(" ");

/** Each is a header, and a cell for the first row, which may have a correct accent in it. */
const tables: [header: string[], firstCell: string][] = [
  [["id", "name", "city", "value"], "Jane Doe"],
  [["ID", "NAME", "CITY", "VALUE"], "JANE DOE"],
  [["code", "nom", "ville", "montant"], "Jean Petit"],
  [["code", "libellé", "ville", "montant"], "Jean Petit"],
  [["Nr", "Name", "Ort", "Wert"], "Jan Koch"],
  [["Nr", "Name", "Ort", "Größe"], "Jan Müller"],
];

/** "#" stands for a number and "@" for a brand. */
const cells = [
  ...["Ø#", "Ø #", "ø#", "Ø#mm", "Ø#x#", "#Ø", "Ø", "#°", "#°C", "# °C", "°C", "N°#", "n° #", "#°N", "°"],
  ...["±#", "#±#", "± #", "±", "#µm", "# µg", "µg/l", "µF", "#µs", "µ", "©", "© # @", "©@", "©#", "@®", "@™", "®"],
  ...[
    "£#",
    "£",
    "(£)",
    "£#k",
    "£m",
    "#£",
    "¥#",
    "#¢",
    "#€",
    "# €",
    "€#",
    "#€HT",
    "(€)",
    "€",
    "½",
    "#½",
    "½ in",
    "¼",
    '¾"',
  ],
  ...["#×#", "# × #", "×", "#×", "×#", "#÷#", "§ #", "§#", "§§ #", "# m²", "#m³", "Nº #", "• @", "@ – @", "#–#"],
  ...["@ · @", "@’s", "@…", "#‰", "@†", "#\u00a0#", "«@»", "“@”"],
];

function rowsOf(
  [header, firstCell]: (typeof tables)[number],
  count: number,
  cell: (row: number) => string,
): string[][] {
  const rows = Array.from({ length: count }, (_, i) => {
    return [`${i + 1}`, i === 0 ? firstCell : people[i % people.length]!, towns[i % towns.length]!, cell(i)];
  });
  return [header, ...rows];
}

function fill(cell: string, row: number): string {
  const brand = starts[row % starts.length]! + ends[Math.floor(row / starts.length) % ends.length]!;
  return cell.replaceAll("#", `${((row * 37) % 997) + 12}`).replaceAll("@", brand);
}

function join(rows: string[][], delimiter: string): string {
  return rows.map((row) => `${row.join(delimiter)}\r\n`).join("");
}

/** Tables of so many rows in windows-1252, with a sign between their fields. */
export function delimitedFiles(count: number): Sample[] {
  const texts = tables.flatMap((table) => {
    const rows = rowsOf(table, count, (row) => fill("#.50", row));
    const quoted = rows.map((row) => row.map((cell) => `þ${cell}þ`));
    const delimiters = [..."¬§¦þÿ¶¤·•°±÷×†‡¥£µ«»", " ¦ ", "§§"];
    return [...delimiters.map((delimiter) => join(rows, delimiter)), join(quoted, "\x14"), join(quoted, "¶")];
  });
  return whole(texts, "windows-1252");
}

/** Tables of so many rows with a sign in each. Those with a euro sign come in iso-8859-15 too. */
export function signFiles(count: number): Sample[] {
  const texts = tables.flatMap((table) =>
    cells.map((cell) =>
      join(
        rowsOf(table, count, (row) => fill(cell, row)),
        ";",
      ),
    ),
  );
  const euros = texts.filter((text) => text.includes("€"));
  return [...whole(texts, "windows-1252"), ...whole(euros, "iso-8859-15")];
}
