import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { applyChanges, withChanges } from "#shared/changes/apply-changes.ts";
import { required } from "#shared/collections.ts";
import { boundAt, extraDiscount, fallOf } from "#shared/leverage/curve.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { AnalysisProgress, ResponseCurve, Settled } from "#shared/leverage/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { exceeds } from "#shared/pricing/tolerance.ts";
import type { Plan } from "#shared/pricing/types.ts";
import { hasPlan, type PlanResult } from "#shared/result.ts";
import { bare } from "./compare.ts";
import { beats, crossing, lowerEnvelope, slopeOf, TIE, type Line } from "./envelope.ts";
import { alreadyExcluded, rateTooHigh } from "./not-applicable.ts";
import { isProved } from "./proof.ts";
import type { Solve } from "./solve.ts";

/** The gap to solve with. The usual one could hide a short step, and so move an edge. */
export const RESPONSE_GAP = TIE;
/** Unproved solves keep finding slightly better plans, so their search must be cut off. */
const MOST_UNPROVED_DEPTH = 3;

export interface ResponseQuestion {
  data: Case;
  /** The plan of `data`. */
  current: PlanResult;
  supplier: string;
  upTo: number;
}

type Listener = (curve: ResponseCurve, progress: AnalysisProgress) => void;

interface Probe extends Line {
  extra: number;
  plan: Plan;
  bound: number;
  proved: boolean;
}

/** `wanted`, or else the most hundredths of a point that leave the supplier's rates together below 100%. */
function withinHeadroom(data: Case, supplier: string, wanted: number): number {
  const fits = (extra: number): boolean =>
    applyChanges(data, extraDiscount(supplier, extra)).case !== null;
  if (fits(wanted)) return wanted;
  let [low, high] = [0, Math.ceil(wanted * 1e4)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (fits(middle / 1e4)) low = middle;
    else high = middle;
  }
  return low / 1e4;
}

/** Payment terms and an adjustment apply to the invoice after discount, so they scale what it is worth. */
function weightsOf(data: Case, supplier: string): Pick<Line, "weights"> {
  const index = indexOf(data);
  const cost = index.invoiceWeight(supplier);
  const revenue = 1 - index.settlementOf(supplier).cashDiscount;
  return cost === 1 && revenue === 1 ? {} : { weights: { cost, revenue } };
}

function curveOf(supplier: string, upTo: number, own: Probe, probes: Probe[]): ResponseCurve {
  const steps = lowerEnvelope(own, probes, upTo);
  const { contractVolume, cost } = required(steps[0]);
  const grown = steps.find((step) => exceeds(step.contractVolume, contractVolume, cost * 1e-3));
  const bounds = [own, ...probes]
    .map(({ extra, bound }) => ({ extra, bound }))
    .sort((a, b) => a.extra - b.extra || b.bound - a.bound)
    .filter((known, at, all) => known.extra !== all[at - 1]?.extra);
  // Between its ends a step is a line and the bound is concave, so the ends prove all of it.
  const proved = steps.every(
    (step) =>
      isProved(step.cost, boundAt(bounds, step.from)) &&
      isProved(step.cost - fallOf(step, "cost") * (step.to - step.from), boundAt(bounds, step.to)),
  );
  return { supplier, upTo, steps, breakEven: grown?.from ?? null, proved, bounds };
}

/** Eisner and Severance: solve where two plans' lines cross, until no better plan is found there. */
export async function responseCurve(
  solve: Solve,
  { data, current, supplier, upTo: wanted }: ResponseQuestion,
  onCurve?: Listener,
): Promise<Settled<ResponseCurve>> {
  if (indexOf(data).isExcluded(supplier)) return alreadyExcluded(supplier);
  const upTo = withinHeadroom(data, supplier, wanted);
  if (upTo <= 0) return rateTooHigh(supplier);

  // Discounts decide no plan's validity, so each plan can be priced with no extra discount.
  const probeOf = (extra: number, result: PlanResult): Probe => {
    const priced = required(pricePlan(data, result).plan);
    const { bound } = result;
    const business = businessOf(priced, supplier);
    const proved = isProved(result.cost, bound);
    const line = { cost: priced.cost, business, ...weightsOf(data, supplier) };
    return { ...line, extra, plan: bare(result), bound, proved };
  };
  const own = probeOf(0, current);
  const probes: Probe[] = [];
  const progress = { done: 0, total: 0 };

  async function probe(extra: number, known: Probe[]): Promise<Probe | null> {
    progress.total++;
    const result = await solve({
      case: withChanges(data, ...extraDiscount(supplier, extra)),
      hints: known.map(({ plan }) => plan),
      skipExplanation: true,
    });
    progress.done++;
    const found = hasPlan(result) ? probeOf(extra, result) : null;
    if (found) probes.push(found);
    onCurve?.(curveOf(supplier, upTo, own, probes), { ...progress });
    return found;
  }

  async function explore(left: Probe, right: Probe, depth: number): Promise<void> {
    if (slopeOf(right) <= slopeOf(left)) return;
    if (!beats(left, right, left.extra) || !beats(right, left, right.extra)) return;
    const middle = await probe(crossing(left, right), [left, right]);
    if (!middle || !beats(middle, left, middle.extra)) return;
    if (!middle.proved && depth >= MOST_UNPROVED_DEPTH) return;
    await Promise.all([explore(left, middle, depth + 1), explore(middle, right, depth + 1)]);
  }

  const needsTighterProof = own.proved && own.cost - own.bound > RESPONSE_GAP * own.cost;
  const [end, start] = await Promise.all([
    probe(upTo, [own]),
    needsTighterProof ? probe(0, [own]) : null,
  ]);
  if (end) await explore(start ?? own, end, 0);
  return { state: "ready", ...curveOf(supplier, upTo, own, probes) };
}
