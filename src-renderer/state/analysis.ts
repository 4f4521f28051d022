import type { InLane, Method, RequestOf, ResponseOf } from "#shared/api/api.ts";
import { hasPlan } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { host } from "../transport.ts";
import { answer, type Start } from "./answer.svelte.ts";
import { Query, type QueryOptions } from "./query/query.svelte.ts";
import type { Work } from "./query/run.svelte.ts";

type AnalysisMethod = { [M in Method]: RequestOf<M> extends Scenario & InLane ? M : never }[Method];

/** What a method asks beyond the scenario. */
type Details<M extends AnalysisMethod> = Omit<RequestOf<M>, keyof Scenario | "lane" | "improve">;

interface Options<M extends AnalysisMethod, Progress>
  extends QueryOptions, Pick<Work<ResponseOf<M>, Progress>, "hear"> {
  /** Read as a call starts. They change no answer, so a change in them asks nothing anew. */
  hints?(): Partial<Details<M>>;
  /** It is about the baseline's plan, whichever variant is selected. */
  ofBaseline?: boolean;
}

function selectedStart(): Pick<Start, "key" | "scenario"> | null {
  const { solved, result, outdated, solving } = answer;
  if (!solved || !result || !hasPlan(result) || outdated || solving) return null;
  // A search that goes on from an unproved plan changes the answers, though not the terms.
  return { key: [solved.key, result.cost, result.status].join(), scenario: solved.scenario };
}

/**
 * A question about the selected scenario's plan. It waits for that plan, so it never holds up the
 * answer to an edit. `details` gives `null` while there is nothing to ask.
 */
export function analysis<M extends AnalysisMethod, Progress = never>(
  method: M,
  details: () => Details<M> | null,
  { hear, hints, ofBaseline, ...options }: Options<M, Progress> = {},
): Query<ResponseOf<M>, Progress> {
  return new Query(() => {
    const start = ofBaseline ? answer.start : selectedStart();
    if (!start) return null;
    const asked = details();
    if (!asked) return null;
    return {
      key: JSON.stringify([start.key, asked]),
      call: (call) =>
        host.call(method, { ...start.scenario, ...hints?.(), ...asked, ...call } as RequestOf<M>),
      hear,
    };
  }, options);
}
