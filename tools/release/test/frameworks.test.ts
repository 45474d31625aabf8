import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runOnBareEngine } from "../src/bare-engine";
import { run } from "../src/run";
import { askServer } from "../src/server";
import { expected, userProject, writeFiles } from "../src/user-project";

test("Next, in an edge route and in a Node route", async () => {
  const project = await userProject("next", ["next@15.5.31", "react@19.3.1", "react-dom@19.3.1"]);
  const route = (runtime) => `import { answers } from "../../answers.mjs";
    export const runtime = "${runtime}";
    export const dynamic = "force-dynamic";
    export const GET = () => Response.json(answers());`;
  writeFiles(project, { "app/edge/route.js": route("edge"), "app/node/route.js": route("nodejs") });
  // Next would install TypeScript for a stray file.
  const log = await run(project, ["bash", "-c", "rm typed-answers.ts && node_modules/.bin/next build 2>&1"]);
  expect(log).not.toMatch(/Node\.js (API|module)|Dynamic Code/i);
  const start = (port) => ["node_modules/.bin/next", "start", "--hostname", "127.0.0.1", "--port", String(port)];
  expect(await askServer(project, start, ["/edge", "/node"])).toEqual([expected, expected]);
});

test("Metro with React Native's default configuration", async () => {
  const project = await userProject("metro", [
    "react-native@0.85.3",
    "@react-native/metro-config@0.85.3",
    "@react-native/babel-preset@0.85.3",
  ]);
  writeFiles(project, {
    // These two are as a new React Native app has them.
    "metro.config.js": 'module.exports = require("@react-native/metro-config").getDefaultConfig(__dirname);',
    "babel.config.js": 'module.exports = { presets: ["module:@react-native/babel-preset"] };',
    "answers.js": readFileSync(join(project, "answers.mjs"), "utf8"),
    "index.js": 'import { answers } from "./answers";\nglobalThis.report = answers();',
  });
  await run(project, ["node_modules/.bin/metro", "build", "index.js", "--platform=android", "--out=bundle.js"]);
  expect(runOnBareEngine(readFileSync(join(project, "bundle.js"), "utf8"))).toEqual(expected);
});
