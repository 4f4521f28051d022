import type { Formulation, Result } from "../result.ts";

/** In the order of the columns. */
export const LAB_MODELS: readonly Formulation[] = ["single", "mp1", "mp2", "mp3", "auto"];
export const MODEL_NAMES: Record<Formulation, string> = {
  single: "One plant",
  mp1: "MP1",
  mp2: "MP2",
  mp3: "MP3",
  auto: "Ours",
};
export const LAB_GAPS = [0, 0.01, 0.05] as const;
export const LAB_SECONDS = 10;
export const MODEL_FORMATS = ["lp", "mps"] as const;
export type ModelFormat = (typeof MODEL_FORMATS)[number];

export interface LabSettings {
  models: Formulation[];
  /** Seconds for each solve. */
  timeLimit: number;
}

export interface LabSize {
  variables: number;
  binaries: number;
  constraints: number;
  /** `null` if the relaxation has no solution, or its time ran out. */
  lpBound: number | null;
}

export interface LabRun extends Pick<Result, "status" | "cost" | "bound" | "seconds"> {
  gap: number;
  /** What solved it, as in a result's `details.model`. These three are `null` without a plan. */
  method: string | null;
  iterations: number | null;
  nodes: number | null;
}

export interface LabColumn {
  model: Formulation;
  /** Why the model cannot state the case. It then has no size and no runs. */
  refusal: string | null;
  size: LabSize | null;
  /** Those that have ended. */
  runs: LabRun[];
}

export interface LabReport {
  currency: string;
  /** Whether the case itself allows overbuying, as MP3 always does. */
  overbuy: boolean;
  timeLimit: number;
  models: LabColumn[];
  /** One sentence for each step that crashed or hung, and so has no figures. */
  failures: string[];
  /** `false` while steps are left. */
  complete: boolean;
}

/** One model's size and LP bound if `gap` is `null`, or else one solve of it. */
export interface LabStep {
  model: Formulation;
  gap: number | null;
}

export interface LabProgress {
  done: number;
  total: number;
  step: LabStep;
}
