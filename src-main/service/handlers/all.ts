import type { Method } from "#shared/api/api.ts";
import type { Topic } from "../handler.ts";
import { backupHandlers } from "./backups.ts";
import { briefHandlers } from "./briefs.ts";
import { caseDataHandlers } from "./case-data.ts";
import { caseFileHandlers } from "./case-files.ts";
import { caseHandlers } from "./cases.ts";
import { certaintyHandlers } from "./certainty.ts";
import { importHandlers } from "./importing.ts";
import { exportHandlers } from "./exports.ts";
import { labHandlers } from "./lab.ts";
import { leverageHandlers } from "./leverage.ts";
import { negotiationHandlers } from "./negotiation.ts";
import { roundHandlers } from "./rounds.ts";
import { solveHandlers } from "./solving.ts";
import { todayHandlers } from "./today.ts";
import { variantHandlers } from "./variants.ts";
import { workspaceHandlers } from "./workspace.ts";

export const HANDLERS: Topic<Method> = {
  ...workspaceHandlers,
  ...backupHandlers,
  ...caseHandlers,
  ...caseDataHandlers,
  ...caseFileHandlers,
  ...exportHandlers,
  ...importHandlers,
  ...variantHandlers,
  ...briefHandlers,
  ...solveHandlers,
  ...todayHandlers,
  ...leverageHandlers,
  ...certaintyHandlers,
  ...negotiationHandlers,
  ...roundHandlers,
  ...labHandlers,
};
