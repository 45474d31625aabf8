// What a form holds, kept through a reload. It is in session storage, so users' text goes when the tab closes.

export interface Saved<Values> {
  /** The label of the example that is shown, if one is. */
  example?: string | undefined;
  /** The fields as the user last edited them. */
  own?: Partial<Values> | undefined;
}

export function load<Values>(panel: string): Saved<Values> {
  try {
    return JSON.parse(sessionStorage.getItem(`selvage-${panel}`) ?? "{}") ?? {};
  } catch {
    return {};
  }
}

export function save<Values>(panel: string, saved: Saved<Values>): void {
  try {
    sessionStorage.setItem(`selvage-${panel}`, JSON.stringify(saved));
  } catch {
    // Storage is blocked or full. The page works without it.
  }
}
