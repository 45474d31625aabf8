export const STDIN = "-";

export function displayName(file: string): string {
  return file === STDIN ? "(standard input)" : file;
}
