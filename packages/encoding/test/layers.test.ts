import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Each folder imports only from itself and from those before it. */
const LAYERS = ["base", "codecs", "detect", "decode", "encode", "streams"];
const source = new URL("../src/", import.meta.url);

test("imports run one way", () => {
  const imports = readdirSync(source, { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.includes("/") && /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) =>
      Array.from(readFileSync(new URL(file, source), "utf8").matchAll(/from "(\.[^"]*)"/g), ([, path]) => [
        file,
        posix.join(posix.dirname(file), path),
      ]),
    );
  const layerOf = (path) => (path.includes("/") ? LAYERS.indexOf(path.split("/")[0]) : LAYERS.length - 1);
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(([file, path]) => layerOf(path) > layerOf(file) || layerOf(file) < 0)).toEqual([]);
});
