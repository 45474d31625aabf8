export { type CharSet, type CharSetLike, type CharSetPart, charSet, except, not } from "./char-set";
export { collapseWhitespace, removeWhitespace } from "./compact/compact";
export { isBlank, isWhitespace, splitWhitespace } from "./scan";
export {
  asciiWhitespace,
  controls,
  dotnet35Whitespace,
  ecmaWhitespace,
  javaWhitespace,
  jsonWhitespace,
  lineBreaks,
  pythonWhitespace,
  unicodeWhitespace,
  zeroWidth,
} from "./sets";
