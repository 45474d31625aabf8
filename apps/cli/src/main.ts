import { version } from "../package.json";
import { type Command, Exit } from "./arguments/command";
import { didYouMean } from "./arguments/did-you-mean";
import { commandHelp, overview } from "./arguments/help";
import { parse } from "./arguments/parse";
import { clean } from "./clean/command";
import { explain, Failure } from "./failure";
import { find } from "./find/command";
import { inspect } from "./inspect/command";
import { note } from "./output/stderr";
import { OutputError, print } from "./output/stdout";

const commands: readonly Command[] = [clean, find, inspect];

/** Runs one command line and returns its exit status. */
export async function main(args: readonly string[]): Promise<Exit> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof OutputError && error.closed) return Exit.success;
    note(explain(error));
    return Exit.error;
  }
}

async function dispatch([name, ...rest]: readonly string[]): Promise<Exit> {
  if (name === undefined) throw new Failure("no command", "use clean, find or inspect, or see selvage --help");
  if (name === "--version" || name === "-V") return show(versions());
  if (name === "--help" || name === "-h" || name === "help") {
    return show(rest[0] === undefined ? overview(commands) : commandHelp(commandNamed(rest[0])));
  }
  const command = commandNamed(name);
  const given = parse(command, rest);
  // After `find`, -h with anything else is grep's.
  if (given.has("help") || rest.join(" ") === "-h") return show(commandHelp(command));
  if (given.has("version")) return show(versions());
  return command.run(given);
}

function commandNamed(name: string): Command {
  const command = commands.find((each) => each.name === name);
  if (command) return command;
  const known = [...commands.map((each) => each.name), "--help", "--version"];
  throw new Failure(`"${name}" is not a command`, didYouMean(name, known) ?? "start with clean, find or inspect");
}

function versions(): string {
  const { node, icu = "unknown", unicode = "unknown" } = process.versions;
  return `selvage ${version} (Node ${node}, ICU ${icu}, Unicode ${unicode})\n`;
}

async function show(text: string): Promise<Exit> {
  await print(text);
  return Exit.success;
}
