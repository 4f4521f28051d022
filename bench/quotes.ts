// The example with the terms of real quotes: how soon an edit has a plan, and how good that is.
import { solve } from "#main/engine/solve.ts";
import type { Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { greatest } from "#shared/collections.ts";
import { DEFAULT_SETTINGS, hasPlan } from "#shared/result.ts";
import { hardware, median } from "./bench-app.ts";
import { follow, gapAt, percent, seconds, type Course } from "./course.ts";
import { coatings, withAllQuoteTerms, withDeals, withIntermediates } from "./real-terms.ts";
import { withLots, withMoneyTerms } from "./real-terms.ts";

const SEEDS = Number(process.argv[2] ?? 3);
const EDITED = ["Alder", "Birchmoor", "Kestrel"];

const TERMS: Record<string, (data: Case, seed: number) => Case> = {
  None: (data) => data,
  "Currencies, payment terms, adjustments": withMoneyTerms,
  Deals: withDeals,
  Intermediates: withIntermediates,
  "Lots on half the offers": withLots,
  "Lots on every offer": (data, seed) => withLots(data, seed, 1),
  "All of them": withAllQuoteTerms,
};

/** A supplier gives a point more, and the solve starts from the baseline's plan, as in What if. */
async function editsOf(data: Case): Promise<Course[]> {
  const near = await solve({ case: data, settings: DEFAULT_SETTINGS });
  if (!hasPlan(near)) throw new Error(near.reasons.join(" "));
  const courses = [];
  for (const supplier of EDITED) {
    const edited = withChanges(data, { kind: "shiftRates", supplier, by: 0.01 });
    courses.push(await follow({ case: edited, settings: DEFAULT_SETTINGS, near }));
  }
  return courses;
}

console.log(`Median and worst of ${SEEDS * EDITED.length} edits, on one thread of ${hardware()}`);
const rows: Record<string, object> = {};
for (const [name, add] of Object.entries(TERMS)) {
  const courses: Course[] = [];
  for (let seed = 1; seed <= SEEDS; seed++) courses.push(...(await editsOf(add(coatings(), seed))));
  const spread = (figure: (course: Course) => number, show: (value: number) => string): string =>
    `${show(median(courses.map(figure)))}, ${show(greatest(courses, figure))}`;
  rows[name] = {
    "First plan": spread((course) => course[0]?.seconds ?? Infinity, seconds),
    "Gap at 1 s": spread((course) => gapAt(course, 1), percent),
    "Ends after": spread((course) => course.at(-1)?.seconds ?? Infinity, seconds),
    "Gap then": spread((course) => gapAt(course, Infinity), percent),
  };
}
console.table(rows);
