import { analysis } from "#renderer/state/analysis.ts";

/** What each rule costs. It takes a solve a rule, so it is worked out only on request. */
export const ruleCosts = analysis("solve.ruleCosts", () => ({}), { onRequest: true });
