import { createHash } from "node:crypto";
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

/** A hash of all that decides the answer. The case's name, hints and earlier solves do not. */
export function resultKey({
  case: { name, ...terms },
  hints,
  earlier,
  ...rest
}: SolveRequest): string {
  return digest([ENGINE_VERSION, fieldDigests(terms), fieldDigests(rest)]);
}
