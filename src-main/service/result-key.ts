import { createHash } from "node:crypto";
import type { Case } from "#shared/case/types.ts";
import { ENGINE_VERSION, type SolveRequest } from "../engine/request.ts";

/** Cases and plans are frozen, and related questions share most of their tables. */
const digests = new WeakMap<object, string>();

function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

function digestOnce(value: unknown): string {
  if (typeof value !== "object" || value === null) return digest(value);
  const known = digests.get(value) ?? digest(value);
  digests.set(value, known);
  return known;
}

function fieldDigests(record: object): string[] {
  return Object.entries(record)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}:${digestOnce(value)}`))
    .sort();
}

/** A hash of a question about a case, whatever the case is called. */
export function questionKey({ case: { name, ...terms }, ...rest }: { case: Case }): string {
  return digest([ENGINE_VERSION, fieldDigests(terms), fieldDigests(rest)]);
}

/** A hash of all that decides the answer. Hints and earlier solves do not. */
export function resultKey({ hints, earlier, ...question }: SolveRequest): string {
  return questionKey(question);
}
