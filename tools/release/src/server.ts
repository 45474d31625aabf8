import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { userEnvironment } from "./run";

const TRIES = 600;
const TRY_EVERY_MS = 200;

/** Starts a server on a free loopback port, and returns the JSON that it gives for each path. */
export async function askServer(
  cwd: string,
  command: (port: number) => readonly string[],
  paths: readonly string[],
): Promise<unknown[]> {
  const port = await freePort();
  const [program, ...args] = command(port);
  const server = spawn(program!, args, { cwd, env: userEnvironment(), stdio: ["ignore", "ignore", "inherit"] });
  const closed = once(server, "exit");
  const ask = async (path: string): Promise<unknown> => {
    for (let tries = 0; tries < TRIES && server.exitCode === null; tries++) {
      const response = await fetch(`http://127.0.0.1:${port}${path}`).catch(() => undefined);
      if (response) return response.json();
      await setTimeout(TRY_EVERY_MS);
    }
    throw new Error(`${program} did not answer`);
  };
  try {
    return await Promise.all(paths.map(ask));
  } finally {
    server.kill("SIGKILL");
    await closed;
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
