import { type Command, generalOptions, type Options } from "./command";

const HELP_COLUMN = 22;
const ABOUT_FILES = "With no file, or with -, reads standard input.";

export function overview(commands: readonly Command[]): string {
  return paragraphs(
    `Usage: selvage <command> [options] [file...]\nClean, search and inspect text in any encoding.\n${ABOUT_FILES}`,
    section(
      "Commands",
      commands.map(({ name, summary }) => name.padEnd(9) + summary),
    ),
    section("Options", optionRows(generalOptions)),
    section("Examples", [...commands.map(({ examples }) => examples[0]!), "selvage clean --help"]),
    'Exit status: 0 for success, 1 for "no match" or "would change", 2 for an error.',
  );
}

export function commandHelp({ name, operands, summary, groups, examples, exits }: Command): string {
  return paragraphs(
    `Usage: selvage ${name} [options] ${operands}\n${summary}\n${ABOUT_FILES}`,
    ...Object.entries({ ...groups, General: generalOptions }).map(([title, group]) =>
      section(title, optionRows(group)),
    ),
    section("Examples", examples),
    `Exit status: ${exits}`,
  );
}

function optionRows(options: Options): string[] {
  return Object.entries(options).flatMap(([name, { short, value, takes, help }]) => {
    if (help === undefined) return [];
    const after = takes === "optional" ? `[=${value}]` : ` ${value}`;
    const usage = `${short ? `-${short}, ` : ""}--${name}${value ? after : ""}`;
    return usage.length < HELP_COLUMN ? [usage.padEnd(HELP_COLUMN) + help] : [usage, " ".repeat(HELP_COLUMN) + help];
  });
}

function section(title: string, rows: readonly string[]): string {
  return [`${title}:`, ...rows].join("\n  ");
}

function paragraphs(...parts: string[]): string {
  return `${parts.join("\n\n")}\n`;
}
