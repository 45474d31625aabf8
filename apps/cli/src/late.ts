// Libraries that most runs never need. `require` loads them at once, so a decoder can ask for a guess as it reads.

export const loadRepair = (): typeof import("selvage/repair") => require("selvage/repair");
export const loadEditorConfig = (): typeof import("editorconfig") => require("editorconfig");
export const loadPicomatch = (): typeof import("picomatch") => require("picomatch");
