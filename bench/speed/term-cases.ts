import type { Case } from "#shared/case/types.ts";
import { generateCase, type SHAPES } from "../generator.ts";
import { checked } from "../real-terms.ts";
import { withTerms, type BenchTerm } from "../terms.ts";

export type Shape = keyof typeof SHAPES;

/** The rows of the table of terms. */
export const TERM_SETS = {
  "core tables": [],
  orders: ["orders"],
  "price breaks": ["breaks"],
  "stepped rebates": ["stepped"],
  "fixed costs": ["fixed"],
  "few suppliers": ["fewSuppliers"],
  "two sources": ["rivals", "twoSources"],
  minimums: ["minimums"],
  "share cap": ["shareCap"],
  "payment terms": ["money"],
  "minimum orders": ["minOrders"],
  deals: ["deals"],
  lots: ["lots"],
  intermediates: ["intermediates"],
  "everyday mix": ["orders", "breaks", "stepped", "fixed", "shareCap"],
} satisfies Record<string, BenchTerm[]>;

export type TermSet = keyof typeof TERM_SETS;

export function caseWith(shape: Shape, seed: number, set: TermSet): Case {
  const data = withTerms(generateCase(shape, seed), TERM_SETS[set], seed);
  return checked({ ...data, name: `${shape}, seed ${seed}, ${set}` });
}

/** The same case without the term. The rival offers that two sources need are part of the case. */
export function caseWithout(shape: Shape, seed: number, set: TermSet): Case {
  const terms: BenchTerm[] = TERM_SETS[set];
  return withTerms(
    generateCase(shape, seed),
    terms.filter((term) => term === "rivals"),
    seed,
  );
}

export const seedsFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => first + at);
