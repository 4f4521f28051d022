/** The three positions that a buyer takes into a meeting. */
export const ROLES = ["opening", "target", "walkAway"] as const;
export type Role = (typeof ROLES)[number];
