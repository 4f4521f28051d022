import { formatterFor } from "#shared/format.ts";

/** For a difference, which stands beside a figure that already has the unit. */
export const bare = formatterFor({ currency: "", unit: "" }, navigator.language);
