// Where the first release had it.
export { findBest } from "../choose-method.ts";
export type { Found } from "./search.ts";
