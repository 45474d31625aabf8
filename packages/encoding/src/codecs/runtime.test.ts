import { runInNewContext } from "node:vm";
import { node } from "@selvage/bytes";
import fc from "fast-check";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { bytes, joined, outcome } from "../../test/bytes";
import { multiByte, unicode } from "../../test/encodings";
import { damaged } from "../../test/plain-decoder";
import * as onNode from "../index";

/** A polyfill that reads everything as loose UTF-8, whatever it is asked for. */
class CarelessDecoder {
  encoding = "utf-8";
  decode = (input) => Buffer.from(input).toString();
}

/** A polyfill that reports the settings that it was given, and ignores them too. */
class PretendingDecoder extends CarelessDecoder {
  constructor(encoding, options) {
    super();
    Object.assign(this, { encoding }, options);
  }
}

/** A polyfill that throws a plain `Error` for bad bytes, where the standard has a `TypeError`. */
class PlainErrorDecoder extends TextDecoder {
  decode(input) {
    try {
      return super.decode(input);
    } catch {
      throw new Error("bad input");
    }
  }
}

const runtimes = {
  "a browser": { globals: {}, lacks: [] },
  "a bare engine": {
    globals: { TextDecoder: undefined, TextEncoder: undefined, WebAssembly: undefined },
    lacks: ["isWellFormed", "toWellFormed"],
  },
  "an engine with a careless polyfill": { globals: { TextDecoder: CarelessDecoder }, lacks: [] },
};

describe.each(Object.entries(runtimes))("in %s", (_, { globals, lacks }) => {
  let library: typeof onNode;

  /** Runs `work` on a copy of the library that has only ever seen that runtime. */
  function there(work) {
    const methods = lacks.map((name) => [name, Object.getOwnPropertyDescriptor(String.prototype, name)]);
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
    for (const name of lacks) delete String.prototype[name];
    try {
      return outcome(() => work(library));
    } finally {
      vi.unstubAllGlobals();
      Object.defineProperties(String.prototype, Object.fromEntries(methods));
    }
  }

  beforeAll(async () => {
    expect(node).toBeDefined();
    vi.resetModules();
    vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    library = await import("../index");
    expect((await import("./runtime")).node).toBeUndefined();
    vi.restoreAllMocks();
  });

  const encodings = [...unicode, ...multiByte, "windows-1252", "windows-1253", "utf-7"];

  test.each(encodings)("%s reads as on Node", (encoding) => {
    const settings = fc.record({
      encoding: fc.constantFrom(encoding, encoding, undefined),
      fallback: fc.constantFrom(1252, undefined),
      onInvalid: fc.constantFrom("throw", "replace"),
    });
    const heads = fc.constantFrom("", "", "\ufeff", "a".repeat(5000), "é".repeat(600), "α".repeat(600));
    const property = fc.property(heads, damaged(encoding), settings, (head, rest, options) => {
      const input = joined(onNode.encode(head, encoding, { onUnmappable: () => "?" }), rest);
      expect(there(({ decode }) => decode(input, options))).toEqual(outcome(() => onNode.decode(input, options)));
    });
    fc.assert(property, { seed: 9, numRuns: unicode.includes(encoding) ? 150 : 20 });
  });

  test.each(encodings)("%s is written as on Node", (encoding) => {
    const unit = fc.constantFrom(
      ..."a\0\x7f\x80é\u07ff\u0800α日\uffff😀\u{10ffff}",
      "\ud83d",
      "\ude00",
      "b".repeat(300),
    );
    const handlers = fc.constantFrom(undefined, () => "?");
    const property = fc.property(fc.string({ unit }), handlers, (text, onUnmappable) => {
      const write = ({ encode }) => encode(text, encoding, { onUnmappable }).join();
      expect(there(write)).toEqual(outcome(() => write(onNode)));
    });
    fc.assert(property, { seed: 10, numRuns: 30 });
  });

  test("shared memory is read", () => {
    const shared = new Uint8Array(new SharedArrayBuffer(3));
    shared.set(bytes("61c3a9"));
    expect(there(({ decode }) => decode(shared))).toBe("aé");
  });
});

test.each([PretendingDecoder, PlainErrorDecoder])("a TextDecoder like %o is not used", async (polyfill) => {
  const accepted = async () => {
    vi.resetModules();
    const { hasDecoder } = await import("./runtime");
    return ["utf-8", "utf-16le", "utf-16be"].filter(hasDecoder);
  };
  expect(await accepted()).toHaveLength(3);
  vi.stubGlobal("TextDecoder", polyfill);
  expect(await accepted().finally(vi.unstubAllGlobals)).toEqual([]);
});

test("an edge runtime whose getBuiltinModule throws is not taken for Node", async () => {
  vi.resetModules();
  const getBuiltinModule = vi.fn();
  vi.stubGlobal("process", Object.create(process, { versions: {}, getBuiltinModule: { value: getBuiltinModule } }));
  const runtime = await import("./runtime");
  vi.unstubAllGlobals();
  expect(runtime.node).toBeUndefined();
  expect(getBuiltinModule).not.toHaveBeenCalledWith("node:buffer");
});

test("bytes from another realm are read, and keep their class", () => {
  const foreign = runInNewContext("Uint8Array.of(0xef, 0xbb, 0xbf, 0xc3, 0xa9)");
  expect([onNode.decode(foreign), onNode.decode(foreign.buffer)]).toEqual(["é", "é"]);
  expect(onNode.stripBom(foreign).constructor).toBe(foreign.constructor);
});
