export { sliceOf, unitAt, unitsOf } from "./access";
export {
  codePointAfter,
  codePointBefore,
  codePointOf,
  isHighSurrogate,
  isLowSurrogate,
  isSurrogate,
  splitsPair,
  width,
} from "./code-points";
