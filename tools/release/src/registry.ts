import { join } from "node:path";
import { installRuntime } from "./runtimes";
import { type Server, startServer } from "./server";
import { writeFiles } from "./user-project";

export interface Registry extends Server {
  /** The environment in which npm, pnpm and Yarn know this registry and no other, and have empty caches. */
  readonly settings: NodeJS.ProcessEnv;
}

/** Starts an empty npm registry on loopback, which keeps its files in `folder` and asks no other registry. */
export async function startRegistry(folder: string): Promise<Registry> {
  const verdaccio = await installRuntime("verdaccio", "6.2.9");
  const config = {
    storage: join(folder, "storage"),
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "error" },
  };
  // JSON is YAML too.
  writeFiles(folder, { "config.yaml": JSON.stringify(config) });
  const server = await startServer(folder, (port) => [verdaccio, "-c", "config.yaml", "-l", `127.0.0.1:${port}`]);
  const { url } = server;

  // In place of the user's file, so that no real token is in reach. npm publishes only if it has some token.
  writeFiles(folder, { npmrc: `${url.replace("http:", "")}/:_authToken=none\n` });
  const inherited = Object.keys(process.env).filter((name) => /^npm_config_.*(registry|auth|userconfig)/i.test(name));
  const settings = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    npm_config_userconfig: join(folder, "npmrc"),
    npm_config_registry: url,
    "npm_config_@selvage:registry": url,
    npm_config_noproxy: "127.0.0.1",
    npm_config_update_notifier: "false",
    npm_config_audit: "false",
    npm_config_cache: join(folder, "npm-cache"),
    npm_config_cache_dir: join(folder, "pnpm-cache"),
    npm_config_store_dir: join(folder, "pnpm-store"),
    YARN_NPM_REGISTRY_SERVER: url,
    YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
    YARN_GLOBAL_FOLDER: join(folder, "yarn-cache"),
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
    // Yarn may refuse a version that is only seconds old.
    YARN_NPM_MINIMAL_AGE_GATE: "0",
  };
  return { ...server, settings };
}
