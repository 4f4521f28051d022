import { quoted } from "#shared/case/check-cells.ts";
import { NAME_KINDS } from "#shared/case/tables.ts";
import { MEANING_LABELS } from "#shared/import/meanings.ts";
import type { Findings } from "../findings.ts";
import { cellPlace } from "../grids/grid.ts";
import { mayBeName } from "../layout/columns.ts";
import { ACROSS } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { labelIn } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";

/** Among a matrix's names, "Delta Transport" is as likely one more as it is the freight. `false` while that is open. */
export function settleDoubtfulHeaders(sheet: Understood, findings: Findings): boolean {
  const { id, grid, header, columns, meanings, corrected } = sheet;
  const kind = NAME_KINDS.find((each) => meanings.includes(ACROSS[each]));
  if (!kind) return true;
  const names = columns.flatMap((column) =>
    meanings[column.index] === ACROSS[kind] ? wordsOf(labelIn(column.header)) : [],
  );
  const doubtful = columns.filter(
    (column) =>
      !corrected.has(column.letter) &&
      mayBeName(column) &&
      meanings[column.index] !== ACROSS[kind] &&
      !names.some((name) => ` ${column.header.words} `.includes(` ${name} `)),
  );
  const answers = doubtful.map(({ index, letter, header: { text } }) => {
    const answer = findings.ask({
      id: `header:${id}:${letter}`,
      place: cellPlace(grid, header?.number ?? 1, index),
      message: `Is ${quoted(text)} one more ${kind}?`,
      options: [
        ["yes", MEANING_LABELS[ACROSS[kind]]],
        ["no", MEANING_LABELS[meanings[index] ?? "ignore"]],
      ],
    });
    if (answer === "yes") meanings[index] = ACROSS[kind];
    return answer;
  });
  return !answers.includes(null);
}
