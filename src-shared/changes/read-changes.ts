import { isRecord, quoted } from "../case/check-cells.ts";
import { didYouMean } from "../case/problems.ts";
import { CHANGE_KINDS, changeSchema, type Change } from "./change.ts";

/** In a file, `null` and an empty cell mean "left out". */
function withoutBlanks(value: unknown, depth = 0): unknown {
  if (depth > 4) return value;
  if (Array.isArray(value)) return value.map((item) => withoutBlanks(item, depth + 1));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, field]) => field !== null && field !== "")
      .map(([key, field]) => [key, withoutBlanks(field, depth + 1)]),
  );
}

/** Reads a changes file's content, with every fault at once. */
export function readChanges(input: unknown): { changes: Change[]; faults: string[] } {
  if (!Array.isArray(input)) return { changes: [], faults: ["The changes must be a list."] };
  const changes: Change[] = [];
  const faults: string[] = [];
  input.forEach((item: unknown, position) => {
    const place = `change ${position + 1}`;
    const kind = isRecord(item) ? item.kind : undefined;
    if (typeof kind !== "string") return void faults.push(`${place}, kind: Is missing.`);
    if (!Object.hasOwn(CHANGE_KINDS, kind)) {
      const guess = didYouMean(kind, Object.keys(CHANGE_KINDS));
      return void faults.push(`${place}, kind: There is no change ${quoted(kind)}.${guess}`);
    }
    const fields = Object.keys(CHANGE_KINDS[kind as Change["kind"]].schema.shape);
    const parsed = changeSchema.safeParse(withoutBlanks(item), {
      error: (issue) => {
        if (issue.code === "unrecognized_keys")
          return issue.keys
            .map((key) => `There is no field "${key}".${didYouMean(key, fields)}`)
            .join(" ");
        return issue.input === undefined ? "Is missing." : undefined;
      },
    });
    if (parsed.success) changes.push(parsed.data);
    for (const { path, message } of parsed.error?.issues ?? []) {
      const steps = path.map((step) =>
        typeof step === "number" ? `row ${step + 1}` : String(step),
      );
      faults.push(`${[place, ...steps].join(", ")}: ${message}`);
    }
  });
  return { changes, faults };
}
