import type { InLane, Method, RequestOf, ResponseOf } from "#shared/api/api.ts";
import { hasPlan } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { host } from "../transport.ts";
import { answer } from "./answer.svelte.ts";
import { Query, type QueryOptions } from "./query/query.svelte.ts";
import type { Work } from "./query/run.svelte.ts";

type AnalysisMethod = { [M in Method]: RequestOf<M> extends Scenario & InLane ? M : never }[Method];

/** What a method asks beyond the scenario. */
type Details<M extends AnalysisMethod> = Omit<RequestOf<M>, keyof Scenario | "lane" | "improve">;

interface Options<M extends AnalysisMethod, Progress>
  extends QueryOptions, Pick<Work<ResponseOf<M>, Progress>, "hear"> {
  /** Read as a call starts. They change no answer, so a change in them asks nothing anew. */
  hints?(): Partial<Details<M>>;
}

/**
 * A question about the selected scenario's plan. It waits for that plan, so it never holds up the
 * answer to an edit. `details` gives `null` while there is nothing to ask.
 */
export function analysis<M extends AnalysisMethod, Progress = never>(
  method: M,
  details: () => Details<M> | null,
  { hear, hints, ...options }: Options<M, Progress> = {},
): Query<ResponseOf<M>, Progress> {
  return new Query(() => {
    const { solved, result, outdated, solving } = answer;
    if (!solved || !result || !hasPlan(result) || outdated || solving) return null;
    const asked = details();
    if (!asked) return null;
    return {
      // A search that goes on from an unproved plan changes the answers, though not the terms.
      key: JSON.stringify([solved.key, result.cost, result.status, asked]),
      call: (call) =>
        host.call(method, { ...solved.scenario, ...hints?.(), ...asked, ...call } as RequestOf<M>),
      hear,
    };
  }, options);
}
