import { z } from "zod";
import type { FileContent, RequestOf } from "#shared/api/api.ts";
import { describeChange } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { changesInForce } from "#shared/comparison/in-force.ts";
import { TODAY_NAME } from "#shared/comparison/today.ts";
import { COLUMN_KINDS } from "#shared/export/table.ts";
import { formatterFor } from "#shared/format.ts";
import type { Result } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { triedAgainst } from "#main/analysis/compare.ts";
import type { Side } from "#main/files/export/report.ts";
import type { ExportOrder } from "#main/files/export/write-export.ts";
import { EXPORT_TASK } from "#main/jobs/export-task.ts";
import { answer, today } from "../answers.ts";
import { Refusal } from "../failure.ts";
import { field, oneScenario, type Context, type Topic } from "../handler.ts";
import type { LaneSignals } from "../lanes.ts";
import { openCase, openLineage } from "../lookup.ts";

const MOST_SIDES = 12;
const MOST_COLUMNS = 16_384;

type SolvedSide = Side & { result: Result };

const variantId = field.id.nullable();
const report = z.object({
  lane: field.id,
  caseId: field.id,
  locale: field.locale.optional(),
});

/** Writes in a worker, since a large workbook takes seconds. */
async function exportFile({ pool }: Context, order: ExportOrder): Promise<FileContent> {
  const { output } = await pool.submit(EXPORT_TASK, order).outcome;
  if ("fault" in output) throw new Refusal("invalid", output.fault);
  return output.file;
}

function caseOrder({ store, scenarios }: Context, scenario: Scenario): ExportOrder {
  const line = openLineage(store, scenario);
  const last = line.at(-1);
  if (!last) return { kind: "case", data: store.cases.draft(openCase(store, scenario.caseId)) };
  const { variant } = scenarios.cases(scenario);
  const format = formatterFor(variant);
  const remarks = line.flatMap(({ changes }) =>
    changes.map((change) => `Changed from ${variant.name}: ${describeChange(change, format)}.`),
  );
  return { kind: "case", data: { ...variant, name: `${variant.name} - ${last.name}` }, remarks };
}

/** All sides are read before any is solved, so that an edit meanwhile cannot mix two revisions. */
function solveSides(
  context: Context,
  { lane, caseId, variantIds }: Omit<RequestOf<"export.comparison">, "reference">,
  signals: LaneSignals,
): Promise<SolvedSide[]> {
  const { store, scenarios } = context;
  const read = store.read(() =>
    variantIds.map((variantId) => {
      const scenario = { caseId, variantId };
      return { scenario, line: openLineage(store, scenario), cases: scenarios.cases(scenario) };
    }),
  );
  return Promise.all(
    read.map(async ({ scenario, line, cases }) => {
      const { baseline, variant, world } = await answer(
        context,
        { ...scenario, lane },
        cases,
        signals,
      );
      const changes = line.flatMap((each) => each.changes);
      return {
        name: line.at(-1)?.name ?? "Baseline",
        terms: cases.variant,
        changes,
        inForce: changesInForce(cases.baseline, changes),
        result: variant ?? baseline,
        world,
      };
    }),
  );
}

async function todaySide(
  context: Context,
  request: { caseId: string; locale?: string },
  signals: LaneSignals,
): Promise<Side> {
  const terms = context.scenarios.baseline(request.caseId);
  const priced = await today(context, request, signals);
  if (!priced) throw new Refusal("missing", "The case does not say what is bought today.");
  const { plan: result, cautions, unpriced } = priced;
  return { name: TODAY_NAME, terms, changes: [], result, cautions, unpriced };
}

function triedWith(side: SolvedSide, { result }: SolvedSide): SolvedSide {
  return { ...side, result: triedAgainst(side.terms, side.result, result) };
}

/** Each plan is tried on the reference's terms and the other way round, so no saving is mere luck. */
function crossTried(sides: SolvedSide[], reference: number): SolvedSide[] {
  const best = sides.reduce(triedWith, required(sides[reference]));
  return sides.map((side, at) => (at === reference ? best : triedWith(side, best)));
}

export const exportHandlers: Topic<
  "export.template" | "export.case" | "export.plan" | "export.comparison" | "export.table"
> = {
  "export.template": {
    request: field.nothing,
    run: (context) => exportFile(context, { kind: "template" }),
  },
  "export.case": {
    request: oneScenario,
    run: (context, scenario) =>
      exportFile(
        context,
        context.store.read(() => caseOrder(context, scenario)),
      ),
  },
  "export.plan": {
    request: report.extend({ variantId }),
    run: (context, { variantId, locale, ...request }) =>
      context.lanes.run(request.lane, async (signals) => {
        const [side] = await solveSides(context, { ...request, variantIds: [variantId] }, signals);
        return exportFile(context, { kind: "plan", side: required(side), locale });
      }),
  },
  "export.comparison": {
    request: report
      .extend({
        variantIds: z.array(variantId).min(1).max(MOST_SIDES),
        withToday: z.boolean().optional(),
        reference: z.int().min(0),
      })
      .refine(
        ({ variantIds, withToday }) => withToday || variantIds.length > 1,
        "A comparison needs two columns.",
      )
      .refine(
        ({ variantIds, withToday, reference }) =>
          reference < variantIds.length + (withToday ? 1 : 0),
        "The reference must be one of the columns.",
      ),
    run: (context, { reference, ...request }) =>
      context.lanes.run(request.lane, async (signals) => {
        const [solved, given] = await Promise.all([
          solveSides(context, request, signals),
          request.withToday ? todaySide(context, request, signals) : [],
        ]);
        const sides = [crossTried(solved, reference < solved.length ? reference : 0), given].flat();
        return exportFile(context, {
          kind: "comparison",
          sides,
          reference,
          locale: request.locale,
        });
      }),
  },
  "export.table": {
    request: z.object({
      title: z.string(),
      units: z.object({ currency: z.string(), unit: z.string() }),
      table: z.object({
        columns: z
          .array(z.object({ label: z.string(), kind: z.enum(COLUMN_KINDS).optional() }))
          .min(1)
          .max(MOST_COLUMNS),
        rows: z.array(z.array(z.union([z.string(), z.number(), z.boolean()]).nullish())),
      }),
    }),
    run: (context, request) => exportFile(context, { kind: "table", ...request }),
  },
};
