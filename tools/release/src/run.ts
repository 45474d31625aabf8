import { execFile } from "node:child_process";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { root } from "./packages";

/** Runs a command as a user would, with nothing that lets it see the workspace's modules, and returns its output. */
export async function run(
  cwd: string,
  [command, ...args]: readonly string[],
  settings: NodeJS.ProcessEnv = {},
): Promise<string> {
  const env = { ...userEnvironment(), ...settings };
  try {
    return (await promisify(execFile)(command!, args, { cwd, env, maxBuffer: 1 << 28 })).stdout;
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout?: string }).stdout ?? ""}`);
  }
}

/** The environment without the traces of the workspace, and with the telemetry of the tools off. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_PATH|NODE_ENV|VITEST.*|INIT_CWD|FORCE_COLOR|npm_(package|lifecycle|config_(user_agent|local_prefix)).*)$/.test(
        name,
      ),
  );
  const PATH = process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter);
  return { ...Object.fromEntries(inherited), PATH, NEXT_TELEMETRY_DISABLED: "1", YARN_ENABLE_TELEMETRY: "0" };
}

/** The path of a tool that the root, or else this package, depends on. */
export function tool(name: string, owner: "." | "tools/release" = "."): string {
  return join(root, owner, "node_modules", ".bin", name);
}
