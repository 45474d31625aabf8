import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig, type IConfigFile } from "@microsoft/api-extractor";

/** API Extractor's report on one entry point of the package in `folder`. It works in `scratch`. */
export function apiReport(folder: string, types: string, scratch: string): string {
  mkdirSync(scratch, { recursive: true });
  const configObject: IConfigFile = {
    projectFolder: folder,
    mainEntryPointFilePath: types,
    newlineKind: "lf",
    compiler: {
      overrideTsconfig: {
        compilerOptions: { strict: true, skipDefaultLibCheck: true, target: "es2022", module: "preserve", types: [] },
        files: [types],
      },
    },
    apiReport: {
      enabled: true,
      includeForgottenExports: true,
      reportFileName: "entry",
      reportFolder: scratch,
      reportTempFolder: scratch,
    },
  };
  const config = ExtractorConfig.prepare({
    configObject,
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message): void {
      message.handled = true;
    },
  });
  return readFileSync(join(scratch, "entry.api.md"), "utf8");
}
