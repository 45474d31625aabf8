export { findInvisibles, type Invisible } from "./invisible/find";
export { removeInvisibles } from "./invisible/remove";
