import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case } from "#shared/case/types.ts";
import type { Formulation } from "#shared/result.ts";
import { buildModel } from "./model/build.ts";
import type { PlanModel } from "./model/types.ts";
import { buildPaperModel } from "./paper/build.ts";

/** MP3 always allows overbuying. */
export function quotedFor(data: Case, formulation: Formulation): Case {
  if (formulation !== "mp3" || data.options.overbuy) return data;
  return { ...data, options: { ...data.options, overbuy: true } };
}

/** The case that a formulation solves. */
export function caseFor(quoted: Case, formulation: Formulation): Case {
  return lowered(quotedFor(quoted, formulation));
}

/** For `auto`, the general model. */
export function modelFor(data: Case, formulation: Formulation): PlanModel {
  const index = indexOf(caseFor(data, formulation));
  return formulation === "auto" ? buildModel(index) : buildPaperModel(index, formulation);
}
