import { expect, inject, test } from "vitest";
import { run } from "../src/run";

test("each error is an instance of its own class from every entry point, and of no other", async () => {
  const script = `
    const names = ["selvage", "selvage/lite", "@selvage/encoding", "@selvage/encoding/lite"];
    const caught = (call) => { try { call(); } catch (error) { return error; } };
    Promise.all(names.flatMap((name) => [require(name), import(name)])).then((entries) => {
      const verdicts = entries.flatMap((thrower) => {
        const calls = [() => thrower.decode(Uint8Array.of(97, 0xe9, 97)), () => thrower.encode("→", 1252), () => thrower.encodingName("?")];
        return entries.map(({ DecodeError, EncodeError, UnknownEncodingError }) =>
          calls.map((call) => [DecodeError, EncodeError, UnknownEncodingError].map((type) => +(caught(call) instanceof type)).join("")).join(" "));
      });
      console.log([...new Set(verdicts)].join());
    });`;
  expect(await run(inject("consumer"), ["node", "-e", script])).toBe("100 010 001\n");
});
