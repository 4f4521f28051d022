import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../support/session.ts";

/** The guide's synthetic workbook, laid out as a buyer would. */
export const FEED_MILL = {
  "feed-mill.xlsx": readFileSync(path.join(ROOT, "examples", "feed-mill.xlsx")),
};
