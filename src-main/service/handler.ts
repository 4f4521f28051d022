import { z } from "zod";
import type { AppEvent, Method, RequestOf, ResponseOf } from "#shared/api/api.ts";
import type { Pool } from "../jobs/pool.ts";
import type { Store } from "../store/store.ts";
import type { OpenImport } from "./imports.ts";
import type { Lanes } from "./lanes.ts";
import type { Safekeeper } from "./safekeeper.ts";
import type { Scenarios } from "./scenarios.ts";
import type { Solves } from "./solves.ts";
import type { Studies } from "./studies.ts";

export interface Context {
  store: Store;
  safekeeper: Safekeeper;
  pool: Pool;
  lanes: Lanes;
  scenarios: Scenarios;
  solves: Solves;
  studies: Studies;
  imports: Map<string, OpenImport>;
  emit(event: AppEvent): void;
}

export interface Handler<M extends Method> {
  /** `run` sees only what has passed this. */
  request: z.ZodType<RequestOf<M>>;
  run(context: Context, request: RequestOf<M>): ResponseOf<M> | Promise<ResponseOf<M>>;
}

/** One file's handlers. `handlers/all.ts` fails to compile until every method has one. */
export type Topic<M extends Method> = { [Name in M]: Handler<Name> };

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

/** Fields that many requests share. */
export const field = {
  id: z.string().min(1).max(200),
  file: z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) }),
  locale: z.string().refine(isLocale, "This is not a language tag."),
  nothing: z.strictObject({}),
};

/** Requests that several handlers take or extend. */
export const oneCase = z.object({ caseId: field.id });
export const oneScenario = oneCase.extend({ variantId: field.id.nullable() });
export const inLane = z.object({ lane: field.id });
export const scenarioInLane = oneScenario.extend(inLane.shape);
