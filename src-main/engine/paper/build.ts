import type { CaseIndex } from "#shared/case/case-index.ts";
import type { Formulation } from "#shared/result.ts";
import { Draft, type PlanModel } from "../model/types.ts";
import { Program } from "../program/program.ts";
import { addFlows } from "./flows.ts";
import { addMultiPlant } from "./multi-plant.ts";
import { refusalOf } from "./scope.ts";
import { addSinglePlant } from "./single-plant.ts";

/**
 * A model of Crama, Pascual and Torres, with their names and numbers. MP3 is MP2 on a case that
 * allows overbuying, and the other two take the same extra purchases there.
 */
export function buildPaperModel(
  index: CaseIndex,
  formulation: Exclude<Formulation, "auto">,
): PlanModel {
  const refusal = refusalOf(index.case, formulation);
  if (refusal) throw new Error(refusal);
  const draft = new Draft(index, new Program());
  const { runs, lines, trades } = addFlows(draft, formulation === "single" ? "c2" : "c10");
  for (const [supplier, own] of trades)
    if (formulation === "single") for (const trade of own) addSinglePlant(draft, supplier, trade);
    else addMultiPlant(draft, supplier, own, formulation === "mp1" ? "mp1" : "mp2");
  return { name: formulation, program: draft.program, runs, lines, switches: draft.switches };
}
