import { expect, test } from "vitest";
import { bytes, hex, thrown } from "../test/bytes";
import { multiByte } from "../test/encodings";
import * as full from "./index";
import * as lite from "./lite";

test("both entry points export the same names", () => {
  expect(Object.keys(lite).sort()).toEqual(Object.keys(full).sort());
});

test("lite has the other encodings", () => {
  expect(lite.decode(bytes("80"), { fallback: 1252 })).toBe("€");
  expect(hex(lite.encode("é", 850))).toBe("82");
  expect(lite.reinterpret("èìÿ", 1252, 1251)).toBe("имя");
  expect(lite.sniff(lite.encode("日本語のテキストです。", "utf-16be")).encoding).toBe("utf-16be");
});

test.each(multiByte)("lite says that it lacks %s", (name) => {
  const calls = [
    () => lite.decode(bytes(""), { encoding: name }),
    () => lite.decode(bytes("ff"), { fallback: () => name }),
    () => lite.createDecoder({ fallback: name }),
    () => lite.createEncoder(name),
    () => lite.reinterpret("", 1252, name),
    () => new lite.DecodeStream({ encoding: name }),
    () => new lite.EncodeStream(name),
  ];
  for (const call of calls) {
    expect(thrown(call)).toMatchObject({
      code: "ERR_UNKNOWN_ENCODING",
      message: `${name} needs the CJK tables, which @selvage/encoding/lite leaves out: import the full @selvage/encoding`,
    });
  }
});
