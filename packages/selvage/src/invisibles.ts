export { findInvisibles, type Invisible, removeInvisibles } from "@selvage/whitespace/invisibles";
