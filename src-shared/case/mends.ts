import type { Problem } from "./problems.ts";
import { completed, type DraftCase } from "./types.ts";

/** The draft with every mend made that its problems offer. They must be the problems of this draft. */
export function withMends(draft: DraftCase, problems: readonly Problem[]): DraftCase {
  const splices = problems.flatMap(({ mend }) => mend?.rows ?? []);
  const mended = { ...completed(draft) };
  // From the end, so that each still finds its row.
  for (const { table, start, remove, insert } of splices
    .sort((a, b) => a.start - b.start)
    .reverse())
    mended[table] = mended[table].toSpliced(start, remove, ...insert);
  return mended;
}
