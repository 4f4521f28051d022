import { emptyCase } from "../../src-shared/case/types.ts";
import { DEFAULT_SETTINGS } from "../../src-shared/result.ts";
import { solve } from "../engine/solve.ts";
import { runExport } from "./export-task.ts";
import { importFiles } from "./import-task.ts";
import { serveTasks } from "./serve-tasks.ts";

// A tiny solve loads and compiles the solver before the first real one is asked for.
await solve({
  case: {
    ...emptyCase("Warm-up"),
    demand: [{ product: "X", quantity: 10 }],
    offers: [
      { supplier: "A", ingredient: "X", price: 10 },
      { supplier: "B", ingredient: "X", price: 11 },
    ],
    discounts: [{ supplier: "B", from: 5, rate: 0.2 }],
  },
  settings: DEFAULT_SETTINGS,
});

serveTasks({ importFiles, solve, export: runExport });
