import type { Case } from "#shared/case/types.ts";
import { foldedChanges } from "#shared/changes/folded.ts";
import { splitSaving } from "#shared/comparison/compare-plans.ts";
import { changesInForce } from "#shared/comparison/in-force.ts";
import type { Formatter } from "#shared/format.ts";
import { COST_PARTS } from "#shared/pricing/cost-parts.ts";
import { differs } from "#shared/pricing/tolerance.ts";
import type { Estimate } from "#shared/result.ts";
import { changesOf, type Variant } from "#shared/workspace.ts";
import { changeSentences } from "#renderer/components/change-sentences.ts";
import { signed } from "#renderer/components/signed.ts";
import { replanningShown } from "#renderer/components/totals.ts";
import { BASELINE, TODAY } from "./choice.svelte.ts";
import type { Column } from "./column.ts";

const MOST_CHANGES = 3;

interface ResultLine {
  label: string;
  /** One a column, unrounded. */
  figures: (number | undefined)[];
  /** What the screen shows instead, where the figures must add up once they are rounded. */
  shown?: (number | undefined)[];
  /** It tells of the saving above it, where the others tell of the plan. */
  isOfSaving?: boolean;
  show(figure: number): string;
}

/** The lesser lines of the results. A line that no column has is left out. */
export function resultLines(
  columns: Column[],
  reference: Column | undefined,
  savings: (Estimate | null)[],
  format: Formatter,
): ResultLine[] {
  const { money, number } = format;
  const found = columns.map(({ id, plan, terms }, at) =>
    savings[at]?.proved && reference?.plan && plan && terms && ![id, reference.id].includes(TODAY)
      ? splitSaving({ before: reference.plan, after: plan }, terms)
      : null,
  );
  const splits = found.some((split) => split?.newTerms || split?.replanning) ? found : [];
  const hasDiscounts = columns.some(({ terms }) => terms?.discounts.length);
  const plans = columns.map(({ plan }) => plan);
  return [
    {
      label: "Same plan, new terms",
      isOfSaving: true,
      figures: splits.map((split) => split?.newTerms),
      show: money,
    },
    {
      label: "Re-planning",
      isOfSaving: true,
      figures: splits.map((split) => split?.replanning),
      shown: splits.map((split) => (split ? replanningShown(split, format) : undefined)),
      show: money,
    },
    {
      label: "Effect of the world",
      isOfSaving: true,
      figures: columns.map(({ world }) =>
        reference?.id === BASELINE && world?.effect?.proved ? -world.effect.value : undefined,
      ),
      show: (more: number) => signed(more, money),
    },
    ...(["discount", "deals", "holding"] as const)
      .filter((part) =>
        part === "discount" ? hasDiscounts : plans.some((plan) => plan?.parts[part]),
      )
      .map((part) => ({
        label: COST_PARTS[part].label,
        figures: plans.map((plan) => plan?.parts[part]),
        show: money,
      })),
    ...(plans.some((plan) => plan && differs(plan.paid, plan.cost))
      ? [{ label: "Paid", figures: plans.map((plan) => plan?.paid), show: money }]
      : []),
    {
      label: "Suppliers used",
      figures: plans.map((plan) => plan?.suppliers.filter((one) => one.quantity > 0).length),
      show: number,
    },
  ].filter(({ figures }) => figures.some((figure) => figure !== undefined));
}

/** What sets the column apart, in a few sentences. */
export function premises(
  { id }: Column,
  baseline: Case | null,
  variants: Variant[],
  format: Formatter,
): string[] {
  if (id === BASELINE) return ["The case as it stands"];
  if (id === TODAY) return ["Your purchases, at the baseline's prices and discounts"];
  const all = changesOf(variants, id);
  const changes = baseline ? foldedChanges(changesInForce(baseline, all), baseline) : all;
  return changes.length > 0 ? changeSentences(changes, format, MOST_CHANGES) : ["No changes"];
}
