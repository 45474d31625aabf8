export { brand, hasBrand, inherits } from "./brand";
export { checkOffset, checkRange, checkString, checkStrings, wrongType } from "./checks";
export { editDistance } from "./edit-distance";
export { checkSet, isMember, isSet } from "./sets";
