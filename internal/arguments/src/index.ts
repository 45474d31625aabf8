export { checkOffset, checkRange, checkString, checkStrings, wrongType } from "./checks";
