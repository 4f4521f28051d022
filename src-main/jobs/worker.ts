import { workerData } from "node:worker_threads";
import { emptyCase } from "#shared/case/types.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import type { SolveHooks, SolveRequest } from "../engine/request.ts";
import { solve } from "../engine/solve.ts";
import { partnerIn, serveAsPartner, type PartnerData } from "./partner-thread.ts";
import { RUNNERS } from "./runners.ts";
import { serveTasks } from "./serve-tasks.ts";

if (workerData) await serveAsPartner(workerData as PartnerData);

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

const startPartner = partnerIn(new URL(import.meta.url));
serveTasks({
  ...RUNNERS,
  solve: (request: SolveRequest, hooks: SolveHooks) => solve(request, { ...hooks, startPartner }),
});
