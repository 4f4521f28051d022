import { z } from "zod";
import type { Method } from "../../../src-shared/api/api.ts";
import { Refusal } from "../failure.ts";
import type { Topic } from "../handler.ts";

const unavailable = {
  request: z.never(),
  run(): never {
    throw new Refusal("invalid", "Import is not available yet.");
  },
};

export const importHandlers: Topic<Extract<Method, `import.${string}`>> = {
  "import.start": unavailable,
  "import.revise": unavailable,
  "import.commit": unavailable,
  "import.discard": unavailable,
};
