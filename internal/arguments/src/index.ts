export { checkOffset, checkRange, checkString, checkStrings, wrongType } from "./checks";
export { checkSet, isMember } from "./sets";
