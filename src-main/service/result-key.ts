import { createHash } from "node:crypto";
import type { Case } from "../../src-shared/case/types.ts";
import { ENGINE_VERSION, type SolveRequest } from "../engine/request.ts";

const digests = new WeakMap<Case, string>();

function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

/** A hash of all that decides the answer. The case's name and the hints do not. */
export function resultKey(request: SolveRequest): string {
  const { case: data, hints, ...rest } = request;
  const { name, ...terms } = data;
  const caseDigest = digests.get(data) ?? digest(terms);
  digests.set(data, caseDigest);
  const fields = Object.entries(rest).filter(([, value]) => value !== undefined);
  return digest([ENGINE_VERSION, caseDigest, fields.sort(([a], [b]) => (a < b ? -1 : 1))]);
}
