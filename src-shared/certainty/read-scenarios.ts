import { isRecord, LARGEST_NUMBER, quoted } from "../case/check-cells.ts";
import { didYouMean } from "../case/problems.ts";
import type { Case } from "../case/types.ts";
import { readChanges } from "../changes/read-changes.ts";
import { inWorld } from "./world.ts";

const FIELDS = ["name", "weight", "changes"];

export interface WeightedWorld {
  name: string;
  weight: number;
  case: Case;
}

function readScenario(data: Case, item: unknown): WeightedWorld | string[] {
  if (!isRecord(item)) return [": A scenario has a name, a weight and changes."];
  const { name, weight, changes: given } = item;
  const faults = Object.keys(item)
    .filter((key) => !FIELDS.includes(key))
    .map((key) => `: There is no field ${quoted(key)}.${didYouMean(key, FIELDS)}`);
  const hasName = typeof name === "string" && name.trim() !== "";
  if (!hasName)
    faults.push(`, name: ${name == null || name === "" ? "Is missing" : "Must be text"}.`);
  const hasWeight = typeof weight === "number" && weight >= 0 && weight <= LARGEST_NUMBER;
  if (!hasWeight)
    faults.push(`, weight: ${weight == null ? "Is missing" : "Must be a number, 0 or more"}.`);
  if (!Array.isArray(given))
    return [...faults, `, changes: ${given == null ? "Is missing" : "Must be a list"}.`];

  const read = readChanges(given);
  if (read.faults.length > 0) return [...faults, ...read.faults.map((fault) => `, ${fault}`)];
  const applied = inWorld(data, read.changes);
  faults.push(...applied.faults.map(({ index, message }) => `, change ${index + 1}: ${message}`));
  const isSound = applied.case && hasName && hasWeight && faults.length === 0;
  return isSound ? { name, weight, case: applied.case } : faults;
}

/** Reads a scenario file's content against a case, with every fault at once. */
export function readScenarios(
  data: Case,
  input: unknown,
): { worlds: WeightedWorld[]; faults: string[] } {
  if (!Array.isArray(input) || input.length === 0)
    return { worlds: [], faults: ["The scenarios must be a list of at least one."] };
  const worlds: WeightedWorld[] = [];
  const faults: string[] = [];
  input.forEach((item: unknown, position) => {
    const read = readScenario(data, item);
    if (!Array.isArray(read)) worlds.push(read);
    else faults.push(...read.map((fault) => `scenario ${position + 1}${fault}`));
  });
  if (faults.length === 0 && worlds.every(({ weight }) => weight === 0))
    faults.push("Every weight is 0. At least one must be above it.");
  return { worlds, faults };
}
