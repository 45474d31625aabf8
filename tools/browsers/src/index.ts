export { chromiumFlags, findBrowser } from "./find-browser";
