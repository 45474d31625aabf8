import { library } from "../../tsup.base";

export default library({ entry: ["src/index.ts", "src/bytes.ts", "src/lite.ts", "src/repair.ts"] });
