import { usualPage } from "./misread-page";

const C1_CONTROL = /[\x80-\x9f]/g;

/** Signs where no text has them. The controls are then bytes of another encoding, and not ours to replace. */
const STILL_GARBLED = /\p{Ll}[€‚ƒ„†‡ˆ‰‹“”˜™›]\p{Ll}|[ƒˆ˜‰†‡][^\0-@]|[ÂÃ][–-™]|â€|[\xa1-\xff]{4}/u;

/** The text with each C1 control as the character that windows-1252 has for its byte. */
export function asWindows1252(text: string): string {
  return text.replace(C1_CONTROL, (control) => usualPage().chars[control.charCodeAt(0) - 0x80]!);
}

/** Undoes a reading of windows-1252 as Latin-1, which turns curly quotes and dashes into controls. */
export function fixControls(line: string): string | undefined {
  const fixed = asWindows1252(line);
  if (fixed === line || /[\x80-\x9f]/.test(fixed)) return undefined;
  return STILL_GARBLED.test(fixed) ? undefined : fixed;
}
