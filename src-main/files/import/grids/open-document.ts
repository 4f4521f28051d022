// What the library overlooks in an ods file's content.xml.

const TYPED_CELL = /<table:table-cell [^<>]*office:value-type="(percentage|currency)"[^<>]*>/g;
const DIGITS = '<number:number number:min-integer-digits="1"/>';

function styleFor(mark: string): string {
  const [kind, sign] =
    mark === "percent"
      ? ["percentage", "<number:text>%</number:text>"]
      : ["currency", `<number:currency-symbol>${mark}</number:currency-symbol>`];
  return (
    `<number:${kind}-style style:name="format-${mark}">${DIGITS}${sign}</number:${kind}-style>` +
    `<style:style style:name="cell-${mark}" style:family="table-cell" style:data-style-name="format-${mark}"/>`
  );
}

/** A cell says that it is a percentage or which currency it is in, but the library reads only a format of its own. */
export function withTypesAsFormats(content: string): string {
  const marks = new Set<string>();
  const styled = content.replace(TYPED_CELL, (tag, type: string) => {
    const mark = type === "percentage" ? "percent" : /office:currency="([A-Z]{3})"/.exec(tag)?.[1];
    if (!mark) return tag;
    marks.add(mark);
    return tag
      .replace(/ table:style-name="[^"]*"/, "")
      .replace(" ", ` table:style-name="cell-${mark}" `);
  });
  const styles = `<office:automatic-styles>${[...marks].map(styleFor).join("")}</office:automatic-styles>`;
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
