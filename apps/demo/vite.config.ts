import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Has the browser enforce that nothing leaves the page. Not in development, where Vite needs a socket. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
};

/** Puts the README's way to install on the page, so that it is written only once. */
const installCommand: Plugin = {
  name: "install-command",
  transformIndexHtml(html) {
    const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
    const command = /^```sh\n([^`]*\/path\/to\/clone[^`]*)\n```/m.exec(readme)?.[1];
    if (!command) throw new Error("README.md has no sh block with /path/to/clone in it, which the demo shows");
    return html.replace("<!-- install -->", () => command.replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
  },
};

export default defineConfig({
  base: "./",
  // A missing page is a 404, as on any other web server.
  appType: "mpa",
  plugins: [contentSecurityPolicy, installCommand],
  worker: { format: "es" },
  // Bundled afresh at each start. Left to itself, Vite meets the libraries' dependencies late and reloads the page.
  optimizeDeps: { include: ["selvage", "selvage/codecs", "selvage/invisibles", "selvage/repair"], force: true },
  build: { modulePreload: { polyfill: false } },
});
