import type { Race } from "./long-solves.ts";

const PANEL = { width: 430, height: 280, left: 50, right: 20, top: 36, bottom: 44 };
const MOST_PERCENT = 4;
const FIRST_SECOND = 0.1;
const COLOURS = { ours: "#1d5fc2", mp2: "#b45309" };

function panelOf({ name, ours, mp2 }: Race, offset: number): string {
  const samples = [...ours.trace, ...mp2.trace];
  const best = Math.min(...samples.map(({ cost }) => cost));
  const last = Math.max(...samples.map(({ seconds }) => seconds));
  const [right, bottom] = [PANEL.width - PANEL.right, PANEL.height - PANEL.bottom];
  const x = (seconds: number): string =>
    (
      PANEL.left +
      ((right - PANEL.left) * Math.log(Math.max(1, seconds / FIRST_SECOND))) /
        Math.log(last / FIRST_SECOND)
    ).toFixed(1);
  const y = (percent: number): string =>
    (bottom - ((bottom - PANEL.top) * Math.min(percent, MOST_PERCENT)) / MOST_PERCENT).toFixed(1);
  const text = (at: string, words: string, more = ""): string =>
    `<text ${at} ${more}>${words}</text>`;

  const lines = Object.entries({ ours, mp2 }).map(([side, { trace }]) => {
    const colour = side === "ours" ? COLOURS.ours : COLOURS.mp2;
    const label = side === "ours" ? "Counteroffer" : "MP2";
    const steps = trace.filter(
      (sample, at) => at === trace.length - 1 || sample.cost !== trace[at - 1]?.cost,
    );
    const height = (cost: number): string => y(100 * (cost / best - 1));
    const path = steps.map(({ seconds, cost }, at) =>
      at === 0 ? `M${x(seconds)} ${height(cost)}` : `H${x(seconds)}V${height(cost)}`,
    );
    const end = trace.at(-1);
    const place = `x="${right}" y="${Number(end ? height(end.cost) : y(MOST_PERCENT)) - 8}"`;
    return `<path d="${path.join("")}" fill="none" stroke="${colour}" stroke-width="2"/>${text(place, end ? label : `${label}: no plan`, `text-anchor="end" fill="${colour}"`)}`;
  });
  const grid = [0, 1, 2, 3, 4].map(
    (percent) =>
      `<path d="M${PANEL.left} ${y(percent)}H${right}" stroke="#ddd"/>${text(`x="${PANEL.left - 6}" y="${y(percent)}"`, `${percent}%${percent === MOST_PERCENT ? "+" : ""}`, 'dy="4" text-anchor="end"')}`,
  );
  const ticks = [0.1, 1, 10, 60]
    .filter((tick) => tick <= last)
    .map((tick) => text(`x="${x(tick)}" y="${bottom + 18}"`, `${tick} s`, 'text-anchor="middle"'));
  const title = text(
    `x="${PANEL.left}" y="16"`,
    `${name.replace(/[<&]/g, " ")}: cost above the best plan found`,
    'font-weight="600"',
  );
  return `<g transform="translate(${offset})">${[title, ...grid, ...ticks, ...lines].join("\n")}</g>`;
}

/** Cost against time, one panel a case, as SVG. */
export function chartOf(races: Race[]): string {
  const size = `width="${PANEL.width * races.length}" height="${PANEL.height}"`;
  const panels = races.map((race, at) => panelOf(race, at * PANEL.width));
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#333">\n<rect ${size} fill="#fff"/>\n${panels.join("\n")}\n</svg>\n`;
}
