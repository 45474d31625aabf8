import { defineConfig } from "tsup";

export default defineConfig({ entry: ["src/selvage.ts"], format: "esm", target: "node20", clean: true });
