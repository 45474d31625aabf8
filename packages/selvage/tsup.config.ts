import { copyFileSync, readdirSync } from "node:fs";
import { library } from "../../tsup.base";

// Each source file only lists exports, so it is its own declaration file. Bundled declarations would make one entry
// point import all the others, and so need Node's types in a browser project.
export default library({
  entry: ["src/*.ts"],
  dts: false,
  async onSuccess(): Promise<void> {
    for (const file of readdirSync("src")) {
      for (const extension of [".d.ts", ".d.cts"])
        copyFileSync(`src/${file}`, `dist/${file.replace(".ts", extension)}`);
    }
  },
});
