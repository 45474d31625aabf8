import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { userEnvironment } from "./run";

const TRIES = 600;
const TRY_EVERY_MS = 200;

export interface Server {
  /** With no slash at its end. */
  readonly url: string;
  /** The JSON at `path`. It waits for a server that is still starting. */
  ask(path: string): Promise<unknown>;
  stop(): Promise<void>;
}

type Command = (port: number) => readonly string[];

/** Starts a server on a free loopback port. */
export async function startServer(cwd: string, command: Command): Promise<Server> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const [program, ...args] = command(port);
  const server = spawn(program!, args, { cwd, env: userEnvironment(), stdio: ["ignore", "ignore", "inherit"] });
  const closed = once(server, "exit");
  return {
    url,
    async ask(path) {
      for (let tries = 0; tries < TRIES && server.exitCode === null; tries++) {
        const response = await fetch(url + path).catch(() => undefined);
        if (response) return response.json();
        await setTimeout(TRY_EVERY_MS);
      }
      throw new Error(`${program} did not answer`);
    },
    async stop() {
      server.kill("SIGKILL");
      await closed;
    },
  };
}

/** Runs a server just long enough to get the JSON that it gives for each path. */
export async function askServer(cwd: string, command: Command, paths: readonly string[]): Promise<unknown[]> {
  const server = await startServer(cwd, command);
  try {
    return await Promise.all(paths.map(server.ask));
  } finally {
    await server.stop();
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
