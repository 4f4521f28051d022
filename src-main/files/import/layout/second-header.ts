import { distinct } from "#shared/collections.ts";
import { saysNothing } from "#shared/import/number.ts";
import { readRangeText } from "#shared/import/range.ts";
import { filledIn, isNumeric, textOf, type GridRow, type RawCell } from "../grids/grid.ts";
import { readHeader } from "../words/header.ts";
import { isOnlyMarks } from "../words/text-marks.ts";
import type { Block } from "./block.ts";
import { isUnitsRow } from "./header-row.ts";

function withUnits(header: GridRow, units: GridRow): RawCell[] {
  return header.cells.map((cell, index) => {
    const unit = textOf(units.cells[index]).replace(/[()[\]]/g, "");
    return unit && isOnlyMarks(unit) ? `${textOf(cell)} (${unit})` : cell;
  });
}

/** "Tier 1" gives way to the bounds written under it, if the row holds nothing but them and their label. */
function withBounds(header: GridRow, bounds: GridRow): RawCell[] | undefined {
  const isTier = (index: number): boolean => readHeader(header.cells[index]).concept === "tier";
  const [label, ...others] = bounds.cells.filter(
    (cell, index) => cell !== undefined && !isTier(index),
  );
  const tiers = bounds.cells.filter((_, index) => isTier(index)).map(textOf);
  const isBound = (text: string): boolean =>
    !text.includes("%") && !("fault" in readRangeText(text, "."));
  const prefix = label === undefined ? "" : `${textOf(label)} `;
  if (others.length > 0 || tiers.length < 2 || !tiers.every((tier) => isBound(prefix + tier)))
    return undefined;
  return Array.from(header.cells, (cell, index) =>
    isTier(index) ? prefix + textOf(bounds.cells[index]) : cell,
  );
}

/** Bidders' names stand above or below the titles that repeat under each. The titles are the header. */
function withNamesAbove(block: Block, header: GridRow, second: GridRow): Block | undefined {
  const repeats = (row: GridRow): boolean => distinct(filledIn(row)).length < filledIn(row).length;
  const isWords = second.cells.every(
    (cell) =>
      cell === undefined || (typeof cell === "string" && !isNumeric(cell) && !saysNothing(cell)),
  );
  const first = second.cells.findIndex((cell) => cell !== undefined);
  if (!isWords || first < 1 || filledIn(second).length < 2 || repeats(header) === repeats(second))
    return undefined;
  const [names, titles] = repeats(second) ? [header, second] : [second, header];
  const cells = Array.from({ length: titles.cells.length }, (_, index) =>
    index < first ? header.cells[index] : (titles.cells[index] ?? header.cells[index]),
  );
  const above = {
    ...names,
    cells: Array.from(names.cells, (cell, index) => (index < first ? undefined : cell)),
  };
  return {
    ...block,
    titles: [...block.titles, above],
    header: { ...titles, cells },
    body: block.body.slice(1),
  };
}

/** A row of units or of tiers' bounds under the header is part of it. */
export function withSecondHeader(block: Block): Block {
  const { header, body } = block;
  const [second] = body;
  if (!header || !second || block.grid.literal) return block;
  const cells = isUnitsRow(second) ? withUnits(header, second) : withBounds(header, second);
  return cells
    ? { ...block, header: { ...header, cells }, body: body.slice(1) }
    : (withNamesAbove(block, header, second) ?? block);
}
