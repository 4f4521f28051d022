import type { z } from "zod";
import type { Failure } from "#shared/api/api.ts";
import { messageOf } from "#shared/api/wire.ts";
import { Cancelled, OUT_OF_MEMORY_ADVICE, WorkerFailure } from "../jobs/task.ts";
import { asStorageError } from "../store/storage-error.ts";

/** Thrown by a handler to fail its call. An action under way is rolled back. */
export class Refusal extends Error {
  readonly failure: Failure;

  constructor(code: Failure["code"], message: string, details: string[] = []) {
    super(message);
    this.failure = { code, message, details };
  }
}

export function malformed(error: z.ZodError): Refusal {
  const details = error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.map(String).join(".")}: ${message}` : message,
  );
  return new Refusal("invalid", "That cannot be done with these values.", details);
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error.failure;
  if (error instanceof Cancelled) return { code: "cancelled", message: error.message, details: [] };
  const details = [messageOf(error)];
  if (error instanceof WorkerFailure && error.isOutOfMemory)
    return { code: "solver", message: OUT_OF_MEMORY_ADVICE, details };
  if (error instanceof WorkerFailure)
    return { code: "solver", message: "The calculation failed. Your work is safe.", details };
  const storage = asStorageError(error);
  if (storage) return { code: "storage", message: storage.message, details };
  return { code: "internal", message: "Counteroffer hit a fault of its own.", details };
}
