import { required } from "#shared/collections.ts";
import { theme } from "../state/theme.svelte.ts";

export interface LegendEntry {
  label: string;
  colour: string;
  /** Drawn as a line with this dash pattern, not as a square. */
  dash?: number[];
}

export interface ChartPicture {
  title: string;
  subject: string;
  /** Drawn at `PIXEL_RATIO`. */
  plot: HTMLCanvasElement;
  legend: LegendEntry[];
}

/** Sharp on a slide, whatever the screen. */
export const PIXEL_RATIO = 2;
const MARGIN = 20;
const HEADING = 48;
const LINE = 20;
const KEY_WIDTH = 22;

/** The chart as it is on screen, on an opaque ground, between its title and its legend. */
export async function chartPng({
  title,
  subject,
  plot,
  legend,
}: ChartPicture): Promise<Uint8Array> {
  const [width, height] = [plot.width / PIXEL_RATIO, plot.height / PIXEL_RATIO];
  const family = getComputedStyle(plot).fontFamily;
  const canvas = new OffscreenCanvas(1, 1);
  const pen = required(canvas.getContext("2d"));

  pen.font = `12px ${family}`;
  let [x, y] = [0, HEADING + height + LINE];
  const keys = legend.map((entry) => {
    const size = KEY_WIDTH + pen.measureText(entry.label).width;
    if (x > 0 && x + size > width) [x, y] = [0, y + LINE];
    const key = { ...entry, x, y };
    x += size + MARGIN;
    return key;
  });

  canvas.width = (width + 2 * MARGIN) * PIXEL_RATIO;
  canvas.height = (y + 2 * MARGIN) * PIXEL_RATIO;
  pen.fillStyle = theme.colour("--surface");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(PIXEL_RATIO, PIXEL_RATIO);
  pen.translate(MARGIN, MARGIN);
  pen.drawImage(plot, 0, HEADING, width, height);

  pen.textBaseline = "middle";
  pen.font = `600 15px ${family}`;
  pen.fillStyle = theme.colour("--text");
  pen.fillText(title, 0, 8, width);
  pen.font = `12px ${family}`;
  pen.fillStyle = theme.colour("--muted");
  pen.fillText(subject, 0, 8 + LINE, width);
  for (const key of keys) {
    pen.fillText(key.label, key.x + KEY_WIDTH, key.y, width - KEY_WIDTH);
    pen.strokeStyle = key.colour;
    pen.lineWidth = key.dash ? 2 : 10;
    pen.setLineDash(key.dash ?? []);
    pen.beginPath();
    pen.moveTo(key.x, key.y);
    pen.lineTo(key.x + KEY_WIDTH - 6, key.y);
    pen.stroke();
  }
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
