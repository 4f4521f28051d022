import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import type { Figure } from "#shared/leverage/types.ts";
import { DEFAULT_SETTINGS, hasPlan } from "#shared/result.ts";
import { solved } from "#main/engine/testing/solving.ts";
import { leverageTable } from "../leverage.ts";
import { RESPONSE_GAP, responseCurve } from "../response.ts";
import type { Solve } from "../solve.ts";

export const solveHere: Solve = (question) =>
  solved(question.case, { ...question, settings: { ...DEFAULT_SETTINGS, gap: RESPONSE_GAP } });

export async function planOf(data: Case) {
  const result = await solveHere({ case: data });
  if (!hasPlan(result)) throw new Error(result.reasons.join(" "));
  return result;
}

export function ready<T>(figure: Figure<T>): T {
  if (figure.state !== "ready") throw new Error(JSON.stringify(figure));
  return figure;
}

export async function rowOf(data: Case, supplier: string) {
  const { rows } = await leverageTable(solveHere, data, await planOf(data));
  return required(rows.find((row) => row.supplier === supplier));
}

export async function curveOf(data: Case, supplier: string, upTo = 0.15, solve = solveHere) {
  return ready(await responseCurve(solve, { data, current: await planOf(data), supplier, upTo }));
}
