// Writes the guides and the API reference into public/, which Vite serves and copies into the site.
import { copyFileSync } from "node:fs";
import { Application, Converter, TypeScript as ts } from "typedoc";
import { addImports, introduce, joinThrows } from "./reference/comments";
import { findEntryPoints } from "./reference/entry-points";
import { completeExamples } from "./reference/examples";
import { addGuides, findManuals, guideList } from "./reference/guides";
import { homeSection } from "./reference/home-page";
import { ImportPaths } from "./reference/import-paths";
import { DEMO, extendRenderer } from "./reference/renderer";

const OUT = "public/reference";
const FONT = "node_modules/@fontsource-variable/fraunces/files/fraunces-latin-opsz-normal.woff2";

const app = await Application.bootstrap(
  {
    name: "Selvage",
    router: "plain",
    theme: "selvage",
    readme: "reference/home.md",
    customCss: "reference/theme.css",
    customJs: "reference/keys.js",
    favicon: "public/icon.svg",
    navigationLinks: { Demo: DEMO },
    headings: { readme: false, document: false },
    highlightLanguages: [
      "javascript",
      "typescript",
      "shellscript",
      "shellsession",
      "json",
      "jsx",
      "yaml",
      "ini",
      "html",
    ],
    lightHighlightTheme: "github-light-high-contrast",
    darkHighlightTheme: "github-dark-default",
    preservedTypeAnnotationTags: ["@throws"],
    groupOrder: ["Guides", "Functions", "Variables", "Classes", "*"],
    navigation: { includeFolders: false },
    searchInDocuments: true,
    sortEntryPoints: false,
    kindSortOrder: ["Function", "Variable", "Class"],
    searchInComments: true,
    visibilityFilters: {},
    disableSources: true,
    excludeExternals: true,
    excludePrivate: true,
    hideGenerator: true,
    includeHierarchySummary: false,
    logLevel: "Warn",
  },
  [],
);

extendRenderer(app.renderer);
app.converter.on(Converter.EVENT_BEGIN, ({ project }) => addGuides(app.converter, project, findManuals("../..")));

// The built declarations are what users get, and are quicker to read than the source.
const entryPoints = findEntryPoints("../../packages");
const program = ts.createProgram(
  entryPoints.map(({ declarations }) => declarations),
  {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: ["node"],
  },
);
const paths = new ImportPaths(program, entryPoints);
const documented = entryPoints.filter(({ isUmbrella }) => !isUmbrella);
const project = app.converter.convert(
  documented.map(({ path, declarations }) => ({
    displayName: path,
    program,
    sourceFile: program.getSourceFile(declarations)!,
  })),
);

joinThrows(project);
project.readme!.push(...guideList(project));
for (const entryPoint of documented) {
  const module = project.children!.find(({ name }) => name === entryPoint.path)!;
  completeExamples(module, entryPoint, paths);
  addImports(module, entryPoint, paths);
  project.readme!.push(...homeSection(module, introduce(entryPoint, paths)));
}

app.validate(project);
await app.generateDocs(project, OUT);
copyFileSync(FONT, `${OUT}/assets/fraunces.woff2`);
if (app.logger.hasErrors()) process.exitCode = 1;
