export { compilerMessages } from "./compiler-messages";
export { lines, prose, translations } from "./udhr";
