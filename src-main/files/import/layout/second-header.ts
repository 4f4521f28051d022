import { readRangeText } from "#shared/import/range.ts";
import { textOf, type GridRow, type RawCell } from "../grids/grid.ts";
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

/** A row of units or of tiers' bounds under the header is part of it. */
export function withSecondHeader(block: Block): Block {
  const { header, body } = block;
  const [second] = body;
  if (!header || !second || block.grid.literal) return block;
  const cells = isUnitsRow(second) ? withUnits(header, second) : withBounds(header, second);
  return cells ? { ...block, header: { ...header, cells }, body: body.slice(1) } : block;
}
