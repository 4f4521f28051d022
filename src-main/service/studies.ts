import { keyOf } from "#shared/collections.ts";
import type { Study, StudyAnswer } from "../analysis/study.ts";
import type { Pool } from "../jobs/pool.ts";
import { studyIn } from "../jobs/study-task.ts";
import type { LaneSignals } from "./lanes.ts";
import { Recent } from "./recent.ts";
import { questionKey } from "./result-key.ts";

const ANSWERS_KEPT = 64;
/** On a case too large to prove, what is known by then is shown, and marked. */
const SECONDS_A_STUDY = 20;

/** Runs studies behind every solve, and remembers the latest answers: a baseline's serves each edit. */
export class Studies {
  readonly #pool: Pool;
  readonly #answers = new Recent<unknown>(ANSWERS_KEPT);
  #ranges: Promise<unknown> = Promise.resolve();

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  /** The `Study` for one call in a lane. */
  studyFor({ cancelled }: LaneSignals): Study {
    const options = { priority: "background" as const, timeLimit: SECONDS_A_STUDY, cancelled };
    const study = studyIn(this.#pool, options);
    const remembered: Study = async (kind, question) => {
      const key = keyOf(kind, questionKey(question));
      const answer = this.#answers.get(key) ?? (await study(kind, question));
      this.#answers.set(key, answer);
      return answer as StudyAnswer<typeof kind>;
    };
    // Nobody asked for ranges, so they take one worker between them, and an edit finds another free.
    return (kind, question) => {
      if (kind !== "ranges" || this.#answers.has(keyOf(kind, questionKey(question))))
        return remembered(kind, question);
      const answer = this.#ranges.then(() => remembered(kind, question));
      this.#ranges = answer.catch(() => undefined);
      return answer;
    };
  }
}
