import { quoted } from "#shared/case/check-cells.ts";
import { OPTION_COLUMNS } from "#shared/case/tables.ts";
import type { CaseOptions, DraftRow } from "#shared/case/types.ts";
import { currencyOf } from "#shared/import/marks.ts";
import { readNumberText } from "#shared/import/number.ts";
import type { Findings } from "../findings.ts";
import { cellPlace, textOf, type GridRow, type RawCell } from "../grids/grid.ts";
import { settingIn } from "../recognise/recognise-table.ts";
import { choiceOf } from "../words/cell-words.ts";
import type { NotedRate } from "./conversions.ts";
import { leaveOut, type Reading } from "./reading.ts";

export type Settings = Partial<CaseOptions & { name: string; currency: string; unit: string }>;

function rateIn([label, cell]: RawCell[]): NotedRate | undefined {
  const marks = textOf(label).match(/\p{Sc}|\p{L}+/gu) ?? [];
  const currencies = marks.flatMap((mark) => currencyOf(mark) ?? []);
  const read = typeof cell === "number" ? { value: cell } : readNumberText(textOf(cell));
  return currencies.length > 0 && "value" in read && read.value > 0
    ? { currencies, value: read.value }
    : undefined;
}

/** Labels with their values beside them, or in one row with their values below. It adds to `rates`. */
export function readSettings(
  reading: Reading,
  findings: Findings,
  rates: NotedRate[] = [],
): Settings {
  const { all, grid } = reading.sheet;
  const settings: DraftRow = {};
  const set = (key: string, row: GridRow, index: number): void => {
    const cell = row.cells[index];
    const text = textOf(cell);
    const refuse = (message: string): void =>
      findings.fault(cellPlace(grid, row.number, index), message);
    const option = OPTION_COLUMNS.find((column) => column.key === key);
    if (!text) return;
    if (typeof cell === "object" && "fault" in cell) refuse(cell.fault);
    else if (option?.type === "flag") {
      const flag = choiceOf("flag", text);
      if (flag === undefined) refuse(`${quoted(text)} is neither yes nor no.`);
      settings[key] = flag === true;
    } else if (option) {
      const read =
        typeof cell === "number"
          ? { value: cell }
          : typeof cell === "object"
            ? cell
            : readNumberText(text);
      if ("fault" in read) refuse(read.fault);
      else if (read.value < 0) refuse(`${text} is negative.`);
      else if (option.type === "rate" && read.value >= 1)
        refuse(`${text} is 100% or more. Write it with a % sign.`);
      else settings[key] = read.value;
    } else settings[key] = text;
  };
  const [labels, values] = all;
  if (all.length === 2 && labels && values && labels.cells.filter(settingIn).length > 1)
    labels.cells.map(settingIn).forEach((key, index) => key && set(key, values, index));
  else
    for (const row of all) {
      const index = row.cells.findIndex((cell) => cell !== undefined);
      const key = settingIn(row.cells[index]);
      const rate = rateIn(row.cells.slice(index));
      if (key && !(row === labels && /^value$/i.test(textOf(row.cells[index + 1]))))
        set(key, row, index + 1);
      else if (rate) {
        rates.push(rate);
        leaveOut(reading, row, "A rate can be read both ways, so you are asked if it is needed.");
      } else if (row !== labels) leaveOut(reading, row, "There is no such setting.");
    }
  return settings;
}
