export { lines, prose, translations } from "./udhr";
