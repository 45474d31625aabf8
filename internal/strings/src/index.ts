export { sliceOf, unitAt } from "./access";
export { codePointAfter, codePointBefore, splitsPair, width } from "./code-points";
