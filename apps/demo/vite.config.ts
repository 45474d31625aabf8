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

export default defineConfig({
  base: "./",
  // A missing page is a 404, as on any other web server.
  appType: "mpa",
  plugins: [contentSecurityPolicy],
  worker: { format: "es" },
  // Bundled afresh at each start. Left to itself, Vite meets the libraries' dependencies late and reloads the page.
  optimizeDeps: { include: ["selvage", "selvage/codecs", "selvage/invisibles", "selvage/repair"], force: true },
  build: { modulePreload: { polyfill: false } },
});
