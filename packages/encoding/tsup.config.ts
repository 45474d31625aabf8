import { library } from "../../tsup.base";

// "#multi-byte" is left for the user's runtime or bundler to resolve: see on-demand/multi-byte.js.
export default library({ entry: ["src/index.ts", "src/lite.ts"], external: ["#multi-byte"] });
