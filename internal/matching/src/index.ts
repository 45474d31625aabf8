export { createComparison, type Matcher, type Operation } from "./create-comparison";
export { Pattern } from "./pattern";
