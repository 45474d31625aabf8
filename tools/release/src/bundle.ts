import { build } from "esbuild";

export interface Bundle {
  readonly code: Uint8Array;
  /** The files that left something in it. */
  readonly sources: readonly string[];
}

/** `source` as a user's bundler would ship it to browsers, with its imports resolved in `project`. */
export async function bundle(project: string, source: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  return {
    code: outputFiles[0]!.contents,
    sources: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file]) => file),
  };
}
