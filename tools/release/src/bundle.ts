import { build } from "esbuild";

/** `source` as a user's bundler would ship it to browsers, with its imports resolved in `project`. */
export async function bundle(project: string, source: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    external: ["node:stream"],
    write: false,
  });
  return outputFiles[0]!.contents;
}
