// Binds the functions of full-api.ts to the codecs of /lite. A factory could do that at run time, but then bundlers
// could not drop the unused functions, and editors would show no doc comments.
import { readFileSync, writeFileSync } from "node:fs";

const source = readFileSync(new URL("../src/full-api.ts", import.meta.url), "utf8");
const lite = source
  .slice(source.indexOf("import "))
  .replace("./codecs/all-codecs", "./codecs/lite-codecs")
  .replace(/\ball(Readers|Writers)\b/g, "lite$1");

writeFileSync(
  new URL("../src/lite-api.generated.ts", import.meta.url),
  `// pnpm --filter @selvage/encoding generate\n\n${lite}`,
);
