// Importing this late makes the build load the library with `require`. `import()` would scan all of it for exports first.
export { parseFromFilesSync } from "editorconfig";
