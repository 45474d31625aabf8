export { sliceOf, unitAt } from "./access";
export { codePointAfter, codePointBefore, codePointOf, isSurrogate, splitsPair, width } from "./code-points";
