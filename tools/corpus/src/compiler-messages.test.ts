import { expect, test } from "vitest";
import { compilerMessages } from "./compiler-messages";

test("messages mix the language's script with Latin identifiers", () => {
  const mixed = compilerMessages("ja").filter((message) => /\p{sc=Hira}/u.test(message) && /[a-z]{4}/.test(message));
  expect(mixed.length).toBeGreaterThan(500);
});
