import type { Race } from "./long-solves.ts";

const PANEL = { width: 430, height: 290, left: 50, right: 410, top: 56, bottom: 260 };
const PERCENTS = [0.01, 0.1, 1, 10];
const SECONDS = [0.1, 1, 10, 60];
const SIDES = [
  { side: "ours", label: "Counteroffer", colour: "#1d5fc2" },
  { side: "mp2", label: "MP2", colour: "#b45309" },
] as const;

/** From the first tick to the last. Values beyond them stay at the edge. */
function logScale(ticks: number[], from: number, to: number): (value: number) => string {
  const [least, most] = [Math.min(...ticks), Math.max(...ticks)];
  return (value) => {
    const part = Math.log(Math.max(least, Math.min(most, value)) / least) / Math.log(most / least);
    return (from + part * (to - from)).toFixed(1);
  };
}

const x = logScale(SECONDS, PANEL.left, PANEL.right);
const y = logScale(PERCENTS, PANEL.bottom, PANEL.top);
const text = (attributes: string, words: string): string => `<text ${attributes}>${words}</text>`;

function panelOf(race: Race, offset: number): string {
  const bound = Math.max(...SIDES.map(({ side }) => race[side].result.bound ?? 0));
  const lines = SIDES.map(({ side, label, colour }, place) => {
    const { trace } = race[side];
    const steps = trace
      .filter(({ cost }, at) => at === trace.length - 1 || cost !== trace[at - 1]?.cost)
      .map(({ seconds, cost }, at) => {
        const height = y(100 * (cost / bound - 1));
        return at === 0 ? `M${x(seconds)} ${height}` : `H${x(seconds)}V${height}`;
      });
    const key = text(
      `x="${PANEL.left + 110 * place}" y="40" fill="${colour}"`,
      `— ${label}${trace.length > 0 ? "" : ": no plan"}`,
    );
    return `${key}<path d="${steps.join("")}" fill="none" stroke="${colour}" stroke-width="2"/>`;
  });
  const grid = PERCENTS.map(
    (percent) =>
      `<path d="M${PANEL.left} ${y(percent)}H${PANEL.right}" stroke="#ddd"/>` +
      text(`x="${PANEL.left - 6}" y="${y(percent)}" dy="4" text-anchor="end"`, `${percent}%`),
  );
  const ticks = SECONDS.map((tick) =>
    text(`x="${x(tick)}" y="${PANEL.bottom + 18}" text-anchor="middle"`, `${tick} s`),
  );
  const title = text(
    `x="${PANEL.left}" y="20" font-weight="600"`,
    `${race.name.replace(/[<&]/g, " ")}: cost above the best proved bound`,
  );
  return `<g transform="translate(${offset})">${[title, ...grid, ...ticks, ...lines].join("\n")}</g>`;
}

/** Cost against time, one panel a case, as SVG. */
export function chartOf(races: Race[]): string {
  const size = `width="${PANEL.width * races.length}" height="${PANEL.height}"`;
  const panels = races.map((race, at) => panelOf(race, at * PANEL.width));
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#333">\n<rect ${size} fill="#fff"/>\n${panels.join("\n")}\n</svg>\n`;
}
