import type { Blob } from "node:buffer";
import type { Stream } from "node:stream";
import type { Feature } from "write-excel-file/node";
import type { BarChart, Sheet } from "./sheet.ts";

// The library draws no charts, so these are the file format's own parts for floating bars.

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CHART = `${SCHEMAS}/drawingml/2006/chart`;
const SPACES = `xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:c="${CHART}" xmlns:r="${RELATIONS}"`;
const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const TYPES = "application/vnd.openxmlformats-officedocument";

const safe = (text: string): string => text.replace(/[<>&"]/g, (one) => `&#${one.charCodeAt(0)};`);
const set = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([tag, value]) => `<c:${tag} val="${value}"/>`)
    .join("");
const fill = (colour: string): string => `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>`;
const numbers = (code: string): string => `<c:numFmt formatCode="${safe(code)}" sourceLinked="0"/>`;
const relation = (id: string, type: string, target: string): string =>
  `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;

const SHOW_VALUE = set({
  showLegendKey: 0,
  showVal: 1,
  showCatName: 0,
  showSerName: 0,
  showPercent: 0,
  showBubbleSize: 0,
});

function chartXml(sheet: string, { row, columns, bars, min, format }: BarChart): string {
  const cells = (type: "str" | "num", key: keyof BarChart["columns"]): string => {
    const range = `'${sheet}'!$${columns[key]}$${row + 1}:$${columns[key]}$${row + bars.length}`;
    const points = bars.map(
      (bar, at) => `<c:pt idx="${at}"><c:v>${safe(String(bar[key]))}</c:v></c:pt>`,
    );
    const cache = `<c:${type}Cache>${set({ ptCount: bars.length })}${points.join("")}</c:${type}Cache>`;
    return `<c:${type}Ref><c:f>${range}</c:f>${cache}</c:${type}Ref>`;
  };
  const series = (idx: number, key: "base" | "size", look: string): string =>
    `<c:ser>${set({ idx, order: idx })}${look}<c:cat>${cells("str", "label")}</c:cat><c:val>${cells("num", key)}</c:val></c:ser>`;
  const colours = bars.map(
    ({ colour }, idx) =>
      `<c:dPt>${set({ idx, invertIfNegative: 0 })}<c:spPr>${fill(colour)}</c:spPr></c:dPt>`,
  );
  const labels = bars.map(
    ({ sign, isLevel }, idx) =>
      `<c:dLbl>${set({ idx })}${numbers(sign + format)}${set({ dLblPos: isLevel ? "inEnd" : "ctr" })}${SHOW_VALUE}</c:dLbl>`,
  );
  return [
    `${HEAD}<c:chartSpace ${SPACES}>${set({ roundedCorners: 0 })}`,
    `<c:chart>${set({ autoTitleDeleted: 1 })}<c:plotArea>`,
    `<c:barChart>${set({ barDir: "col", grouping: "stacked", varyColors: 0 })}`,
    series(0, "base", "<c:spPr><a:noFill/></c:spPr>"),
    series(1, "size", `${colours.join("")}<c:dLbls>${labels.join("")}${SHOW_VALUE}</c:dLbls>`),
    `${set({ gapWidth: 30, overlap: 100, axId: 1 })}${set({ axId: 2 })}</c:barChart>`,
    `<c:catAx>${set({ axId: 1 })}<c:scaling/>${set({ delete: 0, axPos: "b", tickLblPos: "low", crossAx: 2 })}</c:catAx>`,
    `<c:valAx>${set({ axId: 2 })}<c:scaling>${set({ min })}</c:scaling>${set({ delete: 0, axPos: "l" })}`,
    `${numbers(format)}${set({ majorTickMark: "out", minorTickMark: "none", tickLblPos: "nextTo", crossAx: 1, crossBetween: "between" })}</c:valAx>`,
    `</c:plotArea></c:chart><c:spPr>${fill("FFFFFF")}</c:spPr></c:chartSpace>`,
  ].join("");
}

function anchorXml({ from, to }: BarChart, at: number): string {
  const corner = (tag: string, [row, column]: [number, number]): string =>
    `<${tag}><col>${column}</col><colOff>0</colOff><row>${row}</row><rowOff>0</rowOff></${tag}>`;
  return [
    `<twoCellAnchor>${corner("from", from)}${corner("to", to)}<graphicFrame macro="">`,
    `<nvGraphicFramePr><cNvPr id="${at + 2}" name="Chart ${at + 1}"/><cNvGraphicFramePr/></nvGraphicFramePr>`,
    '<xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xfrm>',
    `<a:graphic><a:graphicData uri="${CHART}"><c:chart r:id="chart${at}"/></a:graphicData></a:graphic>`,
    "</graphicFrame><clientData/></twoCellAnchor>",
  ].join("");
}

/** The parts that one sheet's charts add to the file: each path with its text, and its type if it needs one. */
function partsOf({ name, charts = [] }: Sheet, id: number): [string, string, string?][] {
  if (charts.length === 0) return [];
  const file = (at: number): string => `charts/chart${id}_${at}.xml`;
  const links = charts.map((_, at) => relation(`chart${at}`, "chart", `../${file(at)}`));
  return [
    [
      `xl/drawings/charts${id}.xml`,
      `${HEAD}<wsDr xmlns="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" ${SPACES}>${charts.map(anchorXml).join("")}</wsDr>`,
      "drawing",
    ],
    [
      `xl/drawings/_rels/charts${id}.xml.rels`,
      `${HEAD}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`,
    ],
    ...charts.map((chart, at): [string, string, string] => [
      `xl/${file(at)}`,
      chartXml(name, chart),
      "drawingml.chart",
    ]),
  ];
}

export function barCharts(sheets: Sheet[]): Feature<Stream | Buffer | Blob> {
  const parts = sheets.flatMap(partsOf);
  const ifCharted =
    (xml: (id: number) => string) =>
    (_: unknown, { sheetIndex }: { sheetIndex: number }): string | undefined =>
      sheets[sheetIndex]?.charts?.length ? xml(sheetIndex) : undefined;
  const types = parts.map(([path, , type]) =>
    type ? `<Override ContentType="${TYPES}.${type}+xml" PartName="/${path}"/>` : "",
  );
  return {
    files: {
      transform: {
        "[Content_Types].xml": { insert: () => types.join("") },
        "xl/worksheets/sheet{id}.xml": {
          insert: ifCharted(() => `<drawing xmlns:r="${RELATIONS}" r:id="charts"/>`),
        },
        "xl/worksheets/_rels/sheet{id}.xml.rels": {
          insert: ifCharted((id) => relation("charts", "drawing", `../drawings/charts${id}.xml`)),
        },
      },
      write: { files: () => Object.fromEntries(parts.map(([path, xml]) => [path, xml])) },
    },
  };
}
