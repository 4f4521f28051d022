// What the library overlooks in an ods file's content.xml.
import { getOrAdd } from "#shared/collections.ts";

const NUMBER_CELL =
  /<table:table-cell [^<>]*office:value-type="(percentage|currency|float)"[^<>]*>(?=<text:p>([^<]*)|)/g;
const DIGITS = '<number:number number:min-integer-digits="1"/>';

/** How many times the cell's format divides it by a thousand, as with 50,000 shown as 50. */
function thousandsHidden(value: number, shown: string): number {
  const digits = shown.replace(/\D/g, "");
  const fits = (thousands: number): boolean =>
    [1, 10, 100].some(
      (decimals) => Math.round((Math.abs(value) * decimals) / 1000 ** thousands) === Number(digits),
    );
  return digits ? ([0, 1, 2].find(fits) ?? 0) : 0;
}

function formatOf(tag: string, type: string, shown: string): string | null {
  if (type === "percentage") return `${DIGITS}<number:text>%</number:text>`;
  const currency = /office:currency="([A-Z]{3})"/.exec(tag)?.[1];
  const commas = ",".repeat(
    thousandsHidden(Number(/office:value="([^"]*)"/.exec(tag)?.[1]), shown),
  );
  if (!currency && !commas) return null;
  const symbol = currency ? `<number:currency-symbol>${currency}</number:currency-symbol>` : "";
  return `${symbol}${DIGITS}${commas && `<number:text>${commas}</number:text>`}`;
}

function styleFor([format, id]: [string, number]): string {
  const kind = format.includes("%") ? "percentage" : "currency";
  return (
    `<number:${kind}-style style:name="format-${id}">${format}</number:${kind}-style>` +
    `<style:style style:name="cell-${id}" style:family="table-cell" style:data-style-name="format-${id}"/>`
  );
}

/** A cell shows that it is a percentage, a currency or in thousands, but the library reads only a format of its own. */
export function withTypesAsFormats(content: string): string {
  const ids = new Map<string, number>();
  const styled = content.replace(NUMBER_CELL, (tag, type: string, shown: string = "") => {
    const format = formatOf(tag, type, shown);
    if (!format) return tag;
    const id = getOrAdd(ids, format, () => ids.size);
    return tag
      .replace(/ table:style-name="[^"]*"/, "")
      .replace(" ", ` table:style-name="cell-${id}" `);
  });
  const styles = `<office:automatic-styles>${[...ids].map(styleFor).join("")}</office:automatic-styles>`;
  return styled.replace("<office:body>", `${styles}<office:body>`);
}

/** Their positions among the sheets. */
export function hiddenSheetsIn(content: string): number[] {
  const hiding =
    /<style:style [^<>]*?style:name="([^"<>]*)"[^<>]*>\s*<style:table-properties [^<>]*table:display="false"/g;
  const styles = new Set(Array.from(content.matchAll(hiding), ([, name]) => name));
  return [...content.matchAll(/<table:table [^<>]*>/g)].flatMap(([tag], position) =>
    styles.has(/table:style-name="([^"]*)"/.exec(tag)?.[1]) ? position : [],
  );
}
