import { isDeepStrictEqual } from "node:util";
import type { FileContent } from "#shared/api/api.ts";
import { isSameWorld } from "#shared/certainty/world.ts";
import { foldedChanges } from "#shared/changes/folded.ts";
import { required } from "#shared/collections.ts";
import {
  answerParts,
  effectClause,
  savingClause,
  type Comparison,
} from "#shared/comparison/answer-sentence.ts";
import { savingLabel } from "#shared/comparison/last-year-tables.ts";
import { splitSaving } from "#shared/comparison/compare-plans.ts";
import { comparisonOf } from "#shared/comparison/measured.ts";
import { aligned, TOPICS } from "#shared/comparison/side-by-side.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import type { Estimate } from "#shared/result.ts";
import { bridgeSheet } from "./bridge-sheet.ts";
import { comparisonSheets, termsSheet, unpricedSheets } from "./comparison-sheets.ts";
import { comparedLastYearSheets, lastYearLines, lastYearOf } from "./last-year-sheets.ts";
import { formatFor, percentFormat } from "./number-formats.ts";
import { cautionsOf, changeSentences, isSolved, openBound, planOf } from "./report.ts";
import { savingOf, statusOf, VOLUME_NOTE, type Side } from "./report.ts";
import { paragraph, section, STYLES, type SheetCell } from "./sheet.ts";
import { costRows, header, line, SIDE_WIDTH } from "./summary-lines.ts";
import { writeWorkbook } from "./write-workbook.ts";

const LABEL_WIDTH = 38;
const PERCENT = percentFormat(2);

/** Measured from the baseline, a side in another world: the world's effect, and its deal there. */
function partedFrom(
  reference: Side,
  { world, result, changes }: Side,
): { effect: Estimate | null; deal?: Comparison } | null {
  const baseline = reference.result;
  if (!world || reference.changes.length > 0 || !isSolved(baseline) || !isSolved(result))
    return null;
  const sides = { baseline, variant: result, saving: null, world };
  return { effect: world.effect, deal: comparisonOf(sides, changes) };
}

function sentenceOf(comparison: Comparison, format: Formatter): string {
  const parts = answerParts({ ...comparison, ranges: null }, format);
  return `${parts.condition}, ${parts.outcome}, and ${parts.saving}.`;
}

function worldVerdict(side: Side, reference: Side, format: Formatter): string[] {
  const [{ deal, effect } = {}, before] = [
    partedFrom(reference, side) ?? undefined,
    planOf(reference),
  ];
  const own = effect && before && effectClause(effect, before.cost, format);
  return [
    ...(deal ? [sentenceOf(deal, format)] : []),
    own
      ? `By the change in the world alone, ${own}. That is no saving.`
      : `Its world differs from that of ${reference.name}, so the difference in cost is no saving.`,
  ];
}

function savingLines(sides: Side[], reference: Side, money?: string): SheetCell[][] {
  const before = planOf(reference);
  if (!before) return [];
  const parted = sides.map((side) => partedFrom(reference, side));
  const savings = sides.map((side, at) =>
    side === reference ? null : (savingOf(reference, side) ?? parted[at]?.deal?.saving),
  );
  const starts = parted.map((one) => one?.deal?.plans.before ?? before);
  const proved = savings.map((saving) => (saving?.proved ? saving.value : null));
  const ranges = savings.map((saving) => (saving?.proved ? null : saving));
  const found = sides.map((side, at) =>
    proved[at] === null
      ? null
      : splitSaving({ before: required(starts[at]), after: required(planOf(side)) }, side.terms),
  );
  const splits = found.some((split) => split?.newTerms || split?.replanning) ? found : [];
  const headline = sides.map((side, at) =>
    side === reference ? "Reference" : ranges[at] ? "See range" : proved[at],
  );
  return [
    ...line(savingLabel(sides.some(lastYearOf)), headline, money, STYLES.strong),
    ...line(
      "Saving, at least",
      ranges.map((range) => range?.low),
      money,
    ),
    ...line(
      "Saving, at most",
      ranges.map((range) => range?.high),
      money,
    ),
    ...line(
      "Saving in percent",
      starts.map(({ cost }, at) => (proved[at] == null || cost === 0 ? null : proved[at] / cost)),
      PERCENT,
    ),
    ...line(
      "Same plan, new terms",
      splits.map((split) => split?.newTerms),
      money,
    ),
    ...line(
      "Re-planning",
      splits.map((split) => split?.replanning),
      money,
    ),
    ...line(
      "Effect of the world",
      parted.map((one) => (one?.effect?.proved ? -one.effect.value : null)),
      money,
    ),
  ];
}

/** The what-if sentence where the side builds on the reference, and else the saving alone. */
function verdict(side: Side, reference: Side, format: Formatter): string[] {
  const [before, after, saving] = [planOf(reference), planOf(side), savingOf(reference, side)];
  if (before && after && !isSameWorld(side.changes, reference.changes))
    return worldVerdict(side, reference, format);
  if (side === reference || !before || !after || !saving) return [];
  const changes = side.changes.slice(reference.changes.length);
  const isWhatIf =
    isSolved(side.result) &&
    isSolved(reference.result) &&
    isDeepStrictEqual(side.changes, [...reference.changes, ...changes]);
  if (!isWhatIf)
    return [`Against ${reference.name}, ${savingClause(saving, before.cost, format)}.`];
  const told = foldedChanges(changes, side.terms);
  return [sentenceOf({ changes: told, plans: { before, after }, saving }, format)];
}

/** `referenceAt` is the position of the side that savings are measured from. */
export function comparisonWorkbook(
  sides: Side[],
  referenceAt: number,
  locale?: string,
): Promise<FileContent> {
  const reference = required(sides[referenceAt]);
  const { terms } = reference;
  const format = formatterFor(terms, locale);
  const widths = [LABEL_WIDTH, ...sides.map(() => SIDE_WIDTH)];
  const plans = sides.map(planOf);
  const costs = plans.map((plan) => plan?.cost);
  const money = formatFor("money", terms, costs);
  const names = sides.map(({ name }) => name);
  const years = sides.map(lastYearOf);
  const rows = [
    paragraph(terms.name, widths, STYLES.title),
    ...(years.some(Boolean)
      ? [...header("Against last year", names), ...lastYearLines(years, terms, widths)]
      : []),
    ...header("Result", names),
    ...line("Plan", sides.map(statusOf)),
    ...line("Total cost", costs, money, STYLES.strong),
    ...line("No plan can cost less than", sides.map(openBound), money),
    ...savingLines(sides, reference, money),
    paragraph(
      `These savings are against ${reference.name}. A negative saving is an extra cost.`,
      widths,
      STYLES.quiet,
    ),
    ...sides.flatMap((side) =>
      section(
        side.name,
        [
          ...changeSentences(side, format),
          ...verdict(side, reference, format),
          ...cautionsOf(side, format),
        ],
        widths,
      ),
    ),
    ...header("What makes up the cost", names),
    ...costRows(plans, money),
    ...header("Share of volume", names),
    ...aligned(TOPICS.shares, plans).flatMap(({ names: [supplier = ""], figures }) =>
      line(supplier, figures, PERCENT),
    ),
    paragraph(VOLUME_NOTE, widths, STYLES.quiet),
  ];
  return writeWorkbook(`Comparison - ${terms.name}`, [
    { name: "Summary", rows, widths },
    ...bridgeSheet(
      terms,
      years.flatMap((bridge, at) => (bridge ? { name: required(names[at]), bridge } : [])),
    ),
    ...comparedLastYearSheets(sides, years),
    ...comparisonSheets(sides, reference),
    ...termsSheet(sides, reference, format),
    ...sides.flatMap(unpricedSheets),
  ]);
}
