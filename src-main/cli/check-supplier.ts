import { namesIn, unknownNameMessage } from "#shared/case/names.ts";
import { didYouMean } from "#shared/case/problems.ts";
import type { Case } from "#shared/case/types.ts";
import { listOf } from "#shared/format.ts";
import { BadInput } from "./bad-input.ts";

const MOST_NAMED = 12;

export function checkSupplier(data: Case, supplier: string): void {
  const names = namesIn(data).supplier;
  if (names.has(supplier)) return;
  const hint = didYouMean(supplier, names) || ` It has ${listOf([...names], MOST_NAMED)}.`;
  throw new BadInput([`--supplier: ${unknownNameMessage("supplier", supplier)}${hint}`]);
}
