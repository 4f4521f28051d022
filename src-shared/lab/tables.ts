import { formatterFor, type Formatter } from "../format.ts";
import { LAB_GAPS, MODEL_NAMES } from "./types.ts";
import type { LabColumn, LabReport, LabRun, LabSize, LabStep } from "./types.ts";

const NONE = "–";
const NOT_COMPARABLE = "†";

export interface LabTable {
  title: string;
  /** As in a `LabStep`. */
  gap: number | null;
  /** One cell a model, which is empty until its figure is known. */
  rows: { label: string; cells: string[] }[];
}

export function describeStep({ model, gap }: LabStep): string {
  const work = gap === null ? "size and LP bound" : `gap of ${gap * 100}%`;
  return `${MODEL_NAMES[model]}, ${work}`;
}

function isTierSearch({ method }: LabRun): boolean {
  return method === "tier search";
}

function describeProof({ status, cost, bound }: LabRun, format: Formatter): string {
  if (status === "optimal") return "yes";
  if (status === "infeasible") return "no plan exists";
  if (cost === null || bound === null) return "no plan in time";
  // Rounded up, so that the gap never looks smaller than what was proved.
  return `no, only ${format.percent(Math.ceil(((cost - bound) / cost) * 1e4) / 1e4, 2)}`;
}

function describeIterations(run: LabRun, format: Formatter): string {
  if (run.iterations === null) return NONE;
  return `${isTierSearch(run) ? `${NOT_COMPARABLE} ` : ""}${format.number(run.iterations)}`;
}

/** The models' sizes, then one table a gap. */
export function labTables({ models, currency }: LabReport, locale?: string): LabTable[] {
  const format = formatterFor({ currency, unit: "" }, locale);
  const money = (value: number | null): string => (value === null ? NONE : format.money(value));
  const row = (label: string, cell: (column: LabColumn) => string): LabTable["rows"][number] => ({
    label,
    cells: models.map(cell),
  });
  const count =
    (field: Exclude<keyof LabSize, "lpBound">) =>
    ({ size }: LabColumn): string =>
      size ? format.number(size[field]) : "";
  const sizes = [
    row("Variables", count("variables")),
    row("Of which binary", count("binaries")),
    row("Constraints", count("constraints")),
  ];
  const solves = LAB_GAPS.map((gap): LabTable => {
    const ofRun =
      (describe: (run: LabRun, format: Formatter) => string) =>
      ({ runs }: LabColumn): string => {
        const run = runs.find((each) => each.gap === gap);
        return run ? describe(run, format) : "";
      };
    const time = ({ seconds }: LabRun): string => format.fixed(3).quantity(seconds);
    const cost = (run: LabRun): string => money(run.cost);
    const rows = [
      row("Iterations", ofRun(describeIterations)),
      row("Time (s)", ofRun(time)),
      row("Cost", ofRun(cost)),
      row("LP bound", ({ size }) => (size ? money(size.lpBound) : "")),
      row("Gap proved", ofRun(describeProof)),
    ];
    return { title: `Gap of ${format.percent(gap)}`, gap, rows };
  });
  return [{ title: "Size", gap: null, rows: sizes }, ...solves];
}

/** What a reader must know before comparing the columns. */
export function labRemarks({ models, overbuy, timeLimit, failures }: LabReport): string[] {
  const stated = models.filter(({ refusal }) => refusal === null);
  return [
    ...failures,
    stated.some(({ runs }) => runs.some(isTierSearch)) &&
      `${NOT_COMPARABLE} Solved by our search over tiers, whose iterations cannot be compared with a MIP solver's.`,
    stated.some(({ model }) => model === "auto") &&
      "The size, LP bound and file of Ours are those of our general MIP.",
    !overbuy &&
      stated.some(({ model }) => model === "mp3") &&
      "MP3 may buy more than is used, which this case does not allow, so it can cost less than the others.",
    stated.some(({ size }) => size?.lpBound === null) &&
      `An LP bound of ${NONE} means that the relaxation has no solution, or was not solved in time.`,
    `Each solve starts from nothing, with a time limit of ${timeLimit} s.`,
  ].filter((remark) => remark !== false);
}
