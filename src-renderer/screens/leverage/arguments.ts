import { distinct } from "#shared/collections.ts";
import { listOf, type Formatter } from "#shared/format.ts";
import type { LeverageRow } from "#shared/leverage/types.ts";
import { pointsText } from "#renderer/charts/response/points.ts";
import { estimateText } from "#shared/comparison/estimate-text.ts";
import { walkAwayCell } from "./cells.ts";

const PENDING = "Not worked out yet.";

export function walkAwayArgument(row: LeverageRow, format: Formatter): string {
  const { walkAway } = row;
  if (walkAway.state === "pending") return PENDING;
  if (walkAway.state !== "ready") return walkAway.reason;
  if (!walkAway.possible)
    return `You cannot walk away altogether. ${walkAwayCell(row, format).detail}`;
  const { value, proved } = walkAway.extraCost;
  if (proved && format.money(value) === format.money(0)) return "Walking away costs you nothing.";
  return proved && value < 0
    ? `Walking away saves you ${format.money(-value)}.`
    : `Walking away costs you an extra ${estimateText(walkAway.extraCost, format)}.`;
}

export function overbuyArgument({ overbuy }: LeverageRow, format: Formatter): string {
  if (overbuy.state === "pending") return PENDING;
  if (overbuy.state !== "ready") return overbuy.reason;
  const { units, purchases, saving, rebateRate } = overbuy;
  const goods = listOf(distinct(purchases.map(({ ingredient }) => ingredient)), 3);
  return (
    `Buying ${format.quantity(units)} of ${goods} that you do not need would save you ${estimateText(saving, format)}. ` +
    `Ask for that as a rebate instead, ${pointsText(rebateRate, format)} of discount, and it need not make them.`
  );
}
