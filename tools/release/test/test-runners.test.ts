import { beforeAll, describe, expect, test } from "vitest";
import { run } from "../src/run";
import { userProject, writeFiles } from "../src/user-project";

const check = 'test("answers", () => expect(answers()).toEqual(require("./expected.json")));\n';

// Jest runs tests in a realm of their own, while Node's buffers and encoders stay in the outer one.
const realmCheck = `test("bytes cross between the realms", () => {
  const { decode, encode } = require("@selvage/encoding");
  const text = "Ж, 日本 ".repeat(20000);
  for (const name of ["utf-8", "utf-16le", "utf-16be", "utf-32le", "shift_jis"]) {
    const bytes = encode(text, name);
    expect(bytes.constructor).toBe(Uint8Array);
    expect(bytes.buffer.constructor).toBe(new Uint8Array(0).buffer.constructor);
    const foreign = require("node:vm").runInNewContext("Uint8Array").from(bytes);
    for (const input of [Buffer.from(bytes), foreign, foreign.buffer]) expect(decode(input, name) === text).toBe(true);
  }
});`;

async function expectOnePass(project, command) {
  expect(JSON.parse(await run(project, command))).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
}

describe.each([
  ["29.7.0", "@types/jest@29.5.14"],
  ["30.5.2", "@types/jest@30.0.0"],
])("Jest %s", (version, types) => {
  let project;
  beforeAll(async () => {
    const tools = [
      `jest@${version}`,
      `jest-environment-jsdom@${version}`,
      "ts-jest@29.4.15",
      "typescript@5.9.3",
      types,
    ];
    project = await userProject(`jest-${version}`, tools);
    writeFiles(project, {
      "plain.test.js": `const { answers } = require("./answers.cjs");\n${check}`,
      "realms.test.js": realmCheck,
      "typed.test.ts": `import { answers } from "./typed-answers";\n${check}`,
      "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, target: "es2020", module: "commonjs" } }),
    });
  });

  test.each(["--env=node plain", "--env=jsdom plain", "--env=jsdom realms", "--preset=ts-jest typed.test"])(
    "%s",
    (args) =>
      expectOnePass(project, ["node_modules/.bin/jest", "--json", "--cacheDirectory=.jest", ...args.split(" ")]),
  );
});

describe("vitest", () => {
  let project;
  beforeAll(async () => {
    project = await userProject("vitest", ["vitest@4.1.12"]);
    const imports = 'import { expect, test } from "vitest";\nimport { answers } from "./answers.mjs";\n';
    writeFiles(project, { "import.test.mjs": imports + check });
    writeFiles(project, {
      "require.test.mjs": `import { expect, test } from "vitest";\nconst { answers } = require("./answers.cjs");\n${check}`,
    });
  });

  test.each(["--pool=forks import", "--pool=vmThreads import", "--pool=vmThreads require"])("%s", (args) =>
    expectOnePass(project, ["node_modules/.bin/vitest", "run", "--reporter=json", ...args.split(" ")]),
  );
});
