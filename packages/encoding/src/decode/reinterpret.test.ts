import { expect, test } from "vitest";
import { thrown } from "../../test/bytes";
import { reinterpret } from "../index";

test.each([
  ["µn¤J¦WºÙ", "windows-1252", "big5", "登入名稱"],
  ["Çàðåãèñòðèðîâàííîå èìÿ", 1252, 1251, "Зарегистрированное имя"],
  ["Ã\x81", "windows-1252", "utf-8", "Á"],
  ["ÿþã", 1252, 1251, "яюг"],
  ["ï»¿a", 1252, "utf-8", "\ufeffa"],
])("%s, read as %s but really %s, is %s, and back", (garbled, readAs, actual, text) => {
  expect([reinterpret(garbled, readAs, actual), reinterpret(text, actual, readAs)]).toEqual([text, garbled]);
});

test("text that cannot have come about that way is refused", () => {
  expect(thrown(() => reinterpret("a\ufffd", 1252, "utf-8"))).toMatchObject({ name: "EncodeError", offset: 1 });
  expect(() => reinterpret("café!", 1252, "utf-8")).toThrow(/byte 3.*`readAs` and `actual`/);
});
