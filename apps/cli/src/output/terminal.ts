import { fstatSync } from "node:fs";

/** Asks the descriptor first, since making Node's stream for a pipe loads its network modules. */
export function isTerminal(name: "stdout" | "stderr"): boolean {
  return (
    (process.platform === "win32" || fstatSync(name === "stdout" ? 1 : 2).isCharacterDevice()) &&
    process[name].isTTY === true
  );
}

export function takesEscapes(name: "stdout" | "stderr"): boolean {
  return isTerminal(name) && process.env.TERM !== "dumb";
}

const colours = { match: "1;31", file: "35", number: "32" };

export type Paint = (role: keyof typeof colours, text: string) => string;

export function showsColour(): boolean {
  return takesEscapes("stdout") && !process.env.NO_COLOR;
}

/** Colours text as grep does. */
export function choosePaint(isColoured: boolean = showsColour()): Paint {
  if (!isColoured) return (_, text) => text;
  return (role, text) => `\x1b[${colours[role]}m${text}\x1b[0m`;
}
