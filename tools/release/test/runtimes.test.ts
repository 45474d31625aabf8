import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findBrowser } from "@selvage/browsers";
import { prose } from "@selvage/corpus";
import { beforeAll, expect, inject, test } from "vitest";
import { bundle } from "../src/bundle";
import { runInBrowser, siteOf } from "../src/in-browser";
import { root } from "../src/packages";
import { run } from "../src/run";
import { installNode, installRuntime } from "../src/runtimes";

const folder = join(inject("consumer"), "runtimes");
const legacyEncodings = {
  eng: 1252,
  fra: 1252,
  deu_1996: 850,
  ces: 1250,
  rus: 1251,
  ukr: "koi8-u",
  ell_monotonic: 1253,
  heb: 1255,
  arb: 1256,
  tha: 874,
  jpn: 932,
  kor: 949,
  cmn_hans: "gbk",
  cmn_hant: "big5",
  hin: "utf-8",
};
const runWith = async (command, settings) => JSON.parse(await run(folder, [...command, "main.mjs"], settings));
let reference;

beforeAll(async () => {
  cpSync(join(root, "tools/release/runtimes"), folder, { recursive: true });
  const samples = Object.entries(legacyEncodings).map(([code, legacy]) => ({ text: prose(code, 1500), legacy }));
  writeFileSync(join(folder, "samples.mjs"), `export default ${JSON.stringify(samples)};`);
  writeFileSync(
    join(folder, "main.mjs"),
    'import { runCases } from "./cases.mjs"; console.log(JSON.stringify(await runCases()));',
  );
  reference = await runWith(["node"]);
});

/** As packages/collate/docs/collation.md says. */
const firefoxDiffers = ["culture ar search", "culture ko search", "culture th search"];

function expectSame(report, hasWebAssembly = true, mayDiffer = []) {
  // A sweep is excused only where the runtime's collator is shown to differ by itself.
  const excused = mayDiffer.filter((name) => report.collationData[name] !== reference.collationData[name]);
  const differing = Object.keys(reference.digests).filter((name) => report.digests[name] !== reference.digests[name]);
  expect(report.wrong).toEqual({});
  expect(differing.filter((name) => !excused.includes(name))).toEqual([]);
  expect(report.hasWebAssembly).toBe(hasWebAssembly);
}

test.each(["18.20.5", "20.20.2", "22.11.0", "22.22.3", "24.16.0"])("node %s", async (version) => {
  expectSame(await runWith([await installNode(version)]));
});

test.each([
  ["bun", "1.5.0", ["--no-install"]],
  ["deno", "2.9.6", ["run", "--no-prompt"]],
])("%s %s", async (name, version, args) => {
  expectSame(
    await runWith([await installRuntime(name, version), ...args], { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" }),
  );
});

test.each([
  ["tr_TR.UTF-8", /^tr/],
  ["POSIX", /^en|^und/],
])("Node under LC_ALL=%s", async (LC_ALL, locale) => {
  const report = await runWith(["node"], { LC_ALL });
  expect(report.locale).toMatch(locale);
  expectSame(report);
});

test.for([
  ["chromium", "default-src 'self' 'wasm-unsafe-eval'", true],
  ["chromium", "default-src 'self'", false],
  ["firefox", "default-src 'self' 'wasm-unsafe-eval'", true],
])("%s under %s", async ([name, policy, hasWebAssembly], { skip }) => {
  const path = findBrowser(name, `the cases in ${name}`);
  if (!path) skip();
  const code = await bundle(folder, 'import { runCases } from "./cases.mjs"; globalThis.report = runCases();');
  expectSame(
    await runInBrowser(name, path, siteOf(code, policy)),
    hasWebAssembly,
    name === "firefox" ? firefoxDiffers : [],
  );
});
