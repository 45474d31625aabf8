import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findBrowser } from "@selvage/browsers";
import { beforeAll, expect, test } from "vitest";
import { runInBrowser } from "../src/in-browser";
import { published, readManifest } from "../src/packages";
import { run } from "../src/run";
import { askServer } from "../src/server";
import { expected, runAlone, userProject, writeFiles } from "../src/user-project";

let project;
const tool = (line) => run(project, `node_modules/.bin/${line}`.split(" "));

beforeAll(async () => {
  project = await userProject("bundlers", [
    "@rollup/plugin-node-resolve@16.1.0",
    "@vercel/ncc@0.45.0",
    "esbuild@0.28.2",
    "rollup@4.71.1",
    "vite@8.4.4",
    "webpack@5.114.1",
    "webpack-cli@7.3.3",
    "workerd@1.20261211.1",
  ]);
});

test.each([
  ["rollup main.mjs --plugin node-resolve --failAfterWarnings --file rollup.mjs", "rollup.mjs"],
  ["ncc build main.mjs --no-cache --out ncc-esm", "ncc-esm/index.mjs"],
  ["ncc build main.cjs --no-cache --out ncc-cjs", "ncc-cjs/index.cjs"],
  ["webpack ./main.mjs --mode production --no-performance --fail-on-warnings -o webpack", "webpack/main.js"],
])("%s", async (line, bundle) => {
  await tool(line);
  expect(await runAlone(join(project, bundle))).toEqual(expected);
});

test("webpack leaves the cursor out of a bundle that does not import it", async () => {
  const mentions = async (name) => {
    writeFiles(project, { [`${name}.mjs`]: `import { ${name} } from "selvage";\nconsole.log(${name});` });
    await tool(`webpack ./${name}.mjs --mode production -o ${name}`);
    return readFileSync(join(project, name, "main.js"), "utf8").includes("ERR_PARSE");
  };
  expect([await mentions("stripSuffix"), await mentions("cursor")]).toEqual([false, true]);
});

test("vite build", async () => {
  writeFiles(project, {
    "index.html": '<script type="module" src="./main.mjs"></script>',
    // Only so that the bundle has a known name, and no code that needs a page.
    "vite.config.mjs":
      'export default { build: { modulePreload: false, rolldownOptions: { output: { entryFileNames: "main.mjs" } } } };',
  });
  await tool("vite build --outDir vite");
  expect(await runAlone(join(project, "vite/main.mjs"))).toEqual(expected);
});

test.each(["", "production", "module", "browser,worker", "react-native"])(
  "esbuild for Node with --conditions=%s",
  async (conditions) => {
    for (const [file, format] of [
      ["main.mjs", "esm"],
      ["main.cjs", "cjs"],
    ]) {
      const bundle = `esbuild/${file}`;
      await tool(
        `esbuild ${file} --bundle --platform=node --conditions=${conditions} --format=${format} --outfile=${bundle}`,
      );
      expect(await runAlone(join(project, bundle))).toEqual(expected);
    }
  },
);

test("workerd", async () => {
  writeFiles(project, {
    "worker.mjs": 'import { answers } from "./answers.mjs";\nexport default { fetch: () => Response.json(answers()) };',
    "workerd.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const worker :Workerd.Worker = (
        modules = [(name = "worker", esModule = embed "worker.bundle.mjs")], compatibilityDate = "2025-01-01");
      const config :Workerd.Config = (
        services = [(name = "main", worker = .worker)], sockets = [(name = "http", http = (), service = "main")]);`,
  });
  await tool("esbuild worker.mjs --bundle --format=esm --conditions=workerd,worker --outfile=worker.bundle.mjs");
  const serve = (port) => [
    "node_modules/.bin/workerd",
    "serve",
    "workerd.capnp",
    `--socket-addr=http=127.0.0.1:${port}`,
  ];
  expect(await askServer(project, serve, ["/"])).toEqual([expected]);
});

test("an import map of the entry points, with no bundler", async ({ skip }) => {
  const browser = findBrowser("chromium", "the import map");
  if (!browser) skip();
  const imports = Object.fromEntries(
    published.flatMap(({ name }) =>
      Object.entries(readManifest(join(project, "node_modules", name)).exports ?? {})
        .filter(([, target]) => target.import)
        .map(([subpath, target]) => [
          name + subpath.slice(1),
          `/node_modules/${name}${target.import.default.slice(1)}`,
        ]),
    ),
  );
  const page = `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module">import { answers } from "/answers.mjs"; globalThis.report = answers();</script>`;
  const script = (path) => (existsSync(join(project, path)) ? readFileSync(join(project, path)) : undefined);
  const policy = "default-src 'self' 'unsafe-inline' 'wasm-unsafe-eval'";
  expect(await runInBrowser("chromium", browser, { page, script, policy })).toEqual(expected);
});
