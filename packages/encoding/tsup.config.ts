import { library } from "../../tsup.base";

export default library({
  entry: ["src/index.ts", "src/codecs.ts", "src/lite.ts", "src/node.ts"],
  external: ["node:stream"],
  removeNodeProtocol: false,
  // The entry points share their chunks in CommonJS too, so that they share one copy of each class and table.
  splitting: true,
  // With this Rollup writes the CommonJS chunks. Without it Sucrase does, and turns each `?.` into a slow call.
  treeshake: true,
});
