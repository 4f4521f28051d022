import { distinct } from "../../../src-shared/collections.ts";
import { listOf, type Formatter } from "../../../src-shared/format.ts";
import type { LeverageRow } from "../../../src-shared/leverage/types.ts";
import { pointsText } from "../../charts/response/points.ts";
import { estimateText } from "../../../src-shared/comparison/estimate-text.ts";
import { walkAwayCell } from "./cells.ts";

const PENDING = "Not worked out yet.";

export function walkAwayArgument(row: LeverageRow, format: Formatter): string {
  const { walkAway } = row;
  if (walkAway.state === "pending") return PENDING;
  if (walkAway.state !== "ready") return walkAway.reason;
  const { text, detail, value } = walkAwayCell(row, format);
  if (!walkAway.possible) return `You cannot walk away. ${detail}`;
  return value === 0 && walkAway.extraCost.proved
    ? "Walking away costs you nothing."
    : `Walking away costs you an extra ${text}.`;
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
