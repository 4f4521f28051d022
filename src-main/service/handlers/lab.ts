import { z } from "zod";
import { MODEL_FORMATS, MODEL_NAMES } from "#shared/lab/types.ts";
import { FORMULATIONS } from "#shared/result.ts";
import { runLab } from "#main/analysis/lab.ts";
import { refusalOf } from "#main/engine/paper/scope.ts";
import { fileNameFor } from "#main/files/file-name.ts";
import { instrumentsIn, MODEL_FILE_TASK } from "#main/jobs/lab-tasks.ts";
import { Refusal } from "../failure.ts";
import { oneScenario, scenarioInLane, type Topic } from "../handler.ts";
import { openLineage } from "../lookup.ts";

export const labHandlers: Topic<"lab.run" | "lab.export"> = {
  "lab.run": {
    request: scenarioInLane.extend({
      models: z.array(z.enum(FORMULATIONS)).min(1),
      timeLimit: z.number().gt(0),
    }),
    run: ({ lanes, scenarios, pool, emit }, { lane, models, timeLimit, ...scenario }) =>
      lanes.run(lane, async ({ cancelled }) =>
        runLab(
          instrumentsIn(pool, cancelled),
          scenarios.cases(scenario).variant,
          { models, timeLimit },
          (report, progress) => emit({ type: "labReport", lane, report, progress }),
        ),
      ),
  },
  "lab.export": {
    request: oneScenario.extend({ model: z.enum(FORMULATIONS), format: z.enum(MODEL_FORMATS) }),
    async run({ store, scenarios, pool }, { model, format, ...scenario }) {
      const data = scenarios.cases(scenario).variant;
      const refusal = refusalOf(data, model);
      if (refusal) throw new Refusal("invalid", refusal);
      const title = [MODEL_NAMES[model], data.name, openLineage(store, scenario).at(-1)?.name];
      const name = fileNameFor(title.filter(Boolean).join(" - "), format);
      const { output } = await pool.submit(MODEL_FILE_TASK, { case: data, model, format }).outcome;
      return { name, bytes: output };
    },
  },
};
