import { expect, test } from "vitest";
import { published } from "../src/packages";
import { run } from "../src/run";
import { expected, userProject, writeFiles } from "../src/user-project";

test("TypeScript 5.0 checks every entry point, without skipLibCheck", async () => {
  const project = await userProject("typescript", ["typescript@5.0.4", "@types/node@18.16.3"]);
  const everything = published
    .flatMap(({ entries }) => entries)
    .map(({ specifier }, i) => `export * as entry${i} from "${specifier}";\n`)
    .join("");
  writeFiles(project, {
    "all.mts": everything,
    "all.cts": everything,
    "bare.ts": everything.replace(/.*\/node";\n/g, ""),
    "print.ts": 'import { answers } from "./typed-answers";\nconsole.log(JSON.stringify(answers()));',
  });
  const tsc = (args) =>
    run(project, `node_modules/.bin/tsc --strict --skipDefaultLibCheck --target es2020 ${args}`.split(" "));
  await tsc("--module node16 all.mts all.cts print.ts");
  await tsc("--module esnext --moduleResolution bundler --noEmit all.mts");
  // Neither the DOM's types nor Node's.
  await tsc("--module commonjs --moduleResolution node --lib es2020 --typeRoots none --noEmit bare.ts");
  expect(JSON.parse(await run(project, ["node", "print.js"]))).toEqual(expected);
});
