import type { Formatter } from "#shared/format.ts";
import { amountText, rewardText, scopeOf } from "#shared/leverage/tier-text.ts";
import type { LeverageRow, ResponseCurve } from "#shared/leverage/types.ts";
import { pointsText } from "#renderer/charts/response/points.ts";
import { estimateText } from "#shared/comparison/estimate-text.ts";
import { inOrder } from "#shared/text-order.ts";
import { overbuyArgument, walkAwayArgument } from "../leverage/arguments.ts";
import { roomOf } from "../leverage/cells.ts";

/** What the analysis has found so far that is worth saying, or knowing, in the room. */
export function talkingPoints(
  row: LeverageRow,
  curve: ResponseCurve | undefined,
  format: Formatter,
): string[] {
  const { onePoint, match, walkAway, overbuy, tiers } = row;
  const points: string[] = [];
  if (onePoint.state === "ready" && onePoint.saving.high > 0)
    points.push(`One more point of discount saves you ${estimateText(onePoint.saving, format)}.`);
  if (curve?.proved && curve.breakEven !== null)
    points.push(
      `It first wins ${row.volume > 0 ? "more " : ""}business past ${pointsText(curve.breakEven, format)} of extra discount.`,
    );
  if (match.state === "ready" && match.saving.value > 0)
    points.push(
      `Matching ${match.like}'s discounts saves you ${estimateText(match.saving, format)}.`,
    );

  const [ahead] = tiers.toSorted((a, b) => (b.next?.worth ?? 0) - (a.next?.worth ?? 0));
  if (ahead?.next?.worth)
    points.push(
      `The ${rewardText(ahead.next, ahead, format)} tier (${scopeOf(ahead)}) is ${amountText(ahead.next.distance, ahead, format)} away. Granted now, it is worth ${format.money(ahead.next.worth)}.`,
    );
  const [held] = tiers
    .filter(({ cushion }) => cushion?.lossCost)
    .toSorted((a, b) => (a.cushion?.fraction ?? 0) - (b.cushion?.fraction ?? 0));
  if (held?.cushion) {
    const { lossCost } = held.cushion;
    const room = roomOf(held.cushion);
    const fall =
      room > 0 ? `A fall of more than ${format.percent(room, room < 0.001 ? 5 : 1)}` : "Any fall";
    points.push(
      `${fall} in purchases loses the ${rewardText(held.cushion, held, format)} tier (${scopeOf(held)}), which is worth ${format.money(lossCost)}.`,
    );
  }
  if (overbuy.state === "ready") points.push(overbuyArgument(row, format));
  if (walkAway.state === "ready") points.push(walkAwayArgument(row, format));
  return points.map(inOrder);
}
