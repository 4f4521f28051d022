import type { Formatter } from "../format.ts";
import type { End, Range } from "./types.ts";

export const UNPROVED_NOTE = "* Not proved: the true range may be narrower.";

/** "15.3% to 30.9%", with a star on an end that is not proved. */
export function rangeText({ low, high }: Range, { share }: Formatter): string {
  const text = ({ bound, proved }: End): string => `${share(bound)}${proved ? "" : "*"}`;
  return text(low) === text(high) ? text(low) : `${text(low)} to ${text(high)}`;
}
