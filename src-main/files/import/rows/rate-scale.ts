import { getOrAdd, greatest, tidy } from "#shared/collections.ts";
import { readNumberText } from "#shared/import/number.ts";
import type { Place } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import type { RawCell } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import type { Figures } from "../recognise/figures.ts";
import { isRebate } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import type { Marks } from "../words/text-marks.ts";

/** A discount this large is more likely a percentage that lost its sign. */
const UNLIKELY_RATE = 0.5;

/** A cell's number, unless it is written as a percentage. */
function plainValue(cell: RawCell): number {
  const read =
    typeof cell === "string" ? readNumberText(cell.replace(",", ".").replace(/-$/, ""), ".") : cell;
  if (typeof read === "number") return Math.abs(read);
  return typeof read === "object" && "value" in read && !read.percent ? Math.abs(read.value) : 0;
}

/** No sum is taken off that is half the price, or the same for different prices. */
function isNoAmount(discounts: Figures, prices: Figures): boolean {
  return discounts.some(
    (discount = 0, row) =>
      discount > 0 &&
      (2 * discount >= (prices[row] ?? Infinity) ||
        prices[discounts.indexOf(discount)] !== prices[row]),
  );
}

/**
 * Settles once a column what makes its plain numbers fractions, or `null` while that is open. A 3 is
 * 3% under a "%" header, and 0.03 is 3% under any other. The rest is asked.
 */
export function rateScaleFor(
  { id, grid, table, meanings, columns, body }: Understood,
  title: Marks,
  findings: Findings,
): (column: SheetColumn, value: number, place: () => Place) => number | null {
  const price = columns[meanings.indexOf("price")]?.figures ?? [];
  const scales = new Map<number, number | null>();
  return ({ index, header, figures }, value, place) =>
    getOrAdd(scales, index, () => {
      if (header.inPoints || (title.inPoints && !header.percent)) return 1e-4;
      const alike = columns.filter((other) => meanings[other.index] === meanings[index]);
      const most =
        table === "rules"
          ? value
          : greatest(body, ({ cells }) =>
              greatest(alike, (other) => plainValue(cells[other.index])),
            );
      const isMarked = header.percent || title.percent;
      const isAboveWhole = meanings[index] === "amount" ? most > 1 : most >= 1;
      const isUnlikely = isRebate(table) && !grid.literal && !isMarked && most >= UNLIKELY_RATE;
      if (isMarked === isAboveWhole && !isUnlikely) return isMarked ? 0.01 : 1;
      const answer = findings.ask({
        id: `percent:${id}`,
        place: place(),
        message: `Is ${value} here ${value}% or ${tidy(value * 100)}%?`,
        options: [
          ["percent", `${value}%`],
          ["fraction", `${tidy(value * 100)}%`],
        ],
        assume: isMarked === isAboveWhole ? "fraction" : undefined,
        unattended:
          meanings[index] === "lineDiscount" && isAboveWhole && isNoAmount(figures, price)
            ? "percent"
            : undefined,
      });
      return answer === null ? null : answer === "percent" ? 0.01 : 1;
    });
}
