import { parseArgs } from "node:util";
import { Failure } from "../failure";
import { type Command, type Given, generalOptions, type Option } from "./command";
import { didYouMean } from "./did-you-mean";

export function parse(command: Command, args: string[]): Given {
  const known = new Map<string, Option>([...Object.values(command.groups), generalOptions].flatMap(Object.entries));
  const spellings = Array.from(known.keys(), (name) => `--${name}`);
  const options = Object.fromEntries(
    Array.from(known, ([name, { value, takes, short }]) => [
      name,
      { type: value && takes !== "optional" ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  // Not strict: that mode has no suggestions, and refuses a value such as "-" or "--".
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });

  const found = new Map<string, string[]>();
  const order: string[] = [];
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    const option = known.get(name);
    if (option === undefined) {
      const typed = rawName.startsWith("--") ? rawName : args[token.index]!;
      const advice = `see selvage ${command.name} --help, or put -- before an argument that starts with a dash`;
      throw new Failure(`${command.name} has no option ${typed}`, didYouMean(typed, spellings) ?? advice);
    }
    if (option.value === undefined) {
      if (value !== undefined) throw new Failure(`${rawName} takes no value`, `remove "=${value}"`);
    } else if (
      value === undefined
        ? option.takes !== "optional"
        : !token.inlineValue && !option.takes && spellings.includes(value)
    ) {
      throw new Failure(`${rawName} needs a value`, `write --${name}=${option.value}`);
    }
    order.push(name);
    found.set(name, [...(found.get(name) ?? []), value ?? ""]);
  }

  return {
    operands: positionals,
    has: (option) => found.has(option),
    value: (option) => found.get(option)?.at(-1),
    values: (option) => found.get(option) ?? [],
    lastOf: (names) => order.findLast((name) => names.includes(name)),
    oneOf(names) {
      const [first, second] = names.filter((name) => found.has(name));
      if (second !== undefined) throw new Failure(`--${first} and --${second} exclude each other`, "keep one of them");
      return first;
    },
  };
}

/** Removes the single quotes around an argument, which cmd.exe passes on as they are. */
export function unquote(argument: string): string {
  return process.platform === "win32" ? argument.replace(/^'(.+)'$/, "$1") : argument;
}
