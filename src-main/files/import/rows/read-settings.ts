import { quoted } from "#shared/case/check-cells.ts";
import type { CaseOptions } from "#shared/case/types.ts";
import { readNumberText } from "#shared/import/number.ts";
import type { Findings } from "../findings.ts";
import { cellPlace, textOf, type GridRow, type RawCell } from "../grids/grid.ts";
import { choiceOf } from "../words/cell-words.ts";
import { wordsOf } from "../words/patterns.ts";
import { SETTING_WORDS } from "../words/sheet-words.ts";
import { leaveOut, type Reading } from "./reading.ts";

export type Settings = Partial<
  Pick<CaseOptions, "overbuy" | "surplusCost"> & { name: string; currency: string; unit: string }
>;

function settingIn(cell: RawCell): keyof Settings | undefined {
  const words = wordsOf(textOf(cell));
  return (Object.keys(SETTING_WORDS) as (keyof Settings)[]).find((key) =>
    SETTING_WORDS[key].test(words),
  );
}

/** Labels with their values beside them, or in one row with their values below. */
export function readSettings(reading: Reading, findings: Findings): Settings {
  const { all, grid } = reading.sheet;
  const settings: Settings = {};
  const set = (key: keyof Settings, row: GridRow, index: number): void => {
    const cell = row.cells[index];
    const text = textOf(cell);
    const refuse = (message: string): void =>
      findings.fault(cellPlace(grid, row.number, index), message);
    if (!text) return;
    if (typeof cell === "object" && "fault" in cell) refuse(cell.fault);
    else if (key === "overbuy") {
      const flag = choiceOf("flag", text);
      if (flag === undefined) refuse(`${quoted(text)} is neither yes nor no.`);
      settings.overbuy = flag === true;
    } else if (key === "surplusCost") {
      const read =
        typeof cell === "number"
          ? { value: cell }
          : typeof cell === "object"
            ? cell
            : readNumberText(text);
      if ("fault" in read) refuse(read.fault);
      else if (read.value < 0) refuse(`${text} is negative.`);
      else settings.surplusCost = read.value;
    } else settings[key] = text;
  };
  const [labels, values] = all;
  if (all.length === 2 && labels && values && labels.cells.filter(settingIn).length > 1)
    labels.cells.map(settingIn).forEach((key, index) => key && set(key, values, index));
  else
    for (const row of all) {
      const index = row.cells.findIndex((cell) => cell !== undefined);
      const key = settingIn(row.cells[index]);
      if (key && !(row === labels && /^value$/i.test(textOf(row.cells[index + 1]))))
        set(key, row, index + 1);
      else if (row !== labels) leaveOut(reading, row, "There is no such setting.");
    }
  return settings;
}
