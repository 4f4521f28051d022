import { smallCase } from "#shared/changes/testing/small-case.ts";
import type { App } from "../support/fixtures.ts";
import { Frame } from "./frame.ts";
import { WhatIfPage } from "./what-if-page.ts";

/**
 * Opens What if on a case small enough to check by hand, with any of its parts replaced. As it
 * stands, all 400 t come from Alder at €10 less 5%, for €3,800.
 */
export async function openSmallCase(app: App, parts: object = {}): Promise<WhatIfPage> {
  const whatIf = await WhatIfPage.open(app.page);
  await new Frame(app).openCase({ ...smallCase(), name: "Small", ...parts });
  return whatIf;
}
