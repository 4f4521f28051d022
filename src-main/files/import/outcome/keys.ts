// The first release had these here.
export { offerKey, rowKey } from "../keys.ts";
