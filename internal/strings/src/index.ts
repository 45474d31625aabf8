export { sliceOf, unitAt } from "./access";
export { codePointAfter, codePointBefore, isSurrogate, splitsPair, width } from "./code-points";
