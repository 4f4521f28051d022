import type { Change } from "#shared/changes/change.ts";
import { describeChange } from "#shared/changes/change.ts";
import type { Formatter } from "#shared/format.ts";
import { freeName, shortened } from "#renderer/components/names.ts";

const LONGEST_VARIANT_NAME = 80;

/** A curve goes on being edited, so its variant's name leaves out the figures. */
function headline(change: Change, format: Formatter): string {
  if (change.kind === "setSchedule")
    return `New tiers from ${change.supplier}${change.plant ? ` at ${change.plant}` : ""}`;
  if (change.kind === "setDeal" && change.tiers.length > 0)
    return `${change.deal} from ${change.supplier}`;
  if (change.kind === "excludeSupplier") return `Without ${change.supplier}`;
  if (change.kind === "matchSupplier")
    return `${change.supplier} matches ${change.bestOfAll ? "the best rates" : (change.like ?? "the most generous")}`;
  return describeChange(change, format).replace(/^You add the rule “(.*)”$/, "$1");
}

/** A name for the variant that `change` starts, unlike any in `taken`. */
export function variantName(change: Change, format: Formatter, taken: readonly string[]): string {
  return freeName(shortened(headline(change, format), LONGEST_VARIANT_NAME), taken);
}
