export {
  endsWith,
  startsWith,
  stripPrefix,
  stripSuffix,
  stripSurrounding,
  trim,
  trimEnd,
  trimStart,
} from "@selvage/span/bytes";
