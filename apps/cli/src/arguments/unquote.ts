/** Removes the single quotes around an argument, which cmd.exe passes on as they are. */
export function unquote(argument: string): string {
  return process.platform === "win32" ? argument.replace(/^'(.+)'$/, "$1") : argument;
}
