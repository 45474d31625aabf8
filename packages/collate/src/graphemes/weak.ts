export interface Held<Value> {
  deref(): Value | undefined;
}

/** Holds a note about a user's text without keeping the text alive, where the runtime has `WeakRef`. */
export function holdWeakly<Value extends object>(value: Value): Held<Value> {
  return typeof WeakRef === "function" ? new WeakRef(value) : { deref: () => value };
}
