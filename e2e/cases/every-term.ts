import { readFileSync } from "node:fs";
import { NAMES } from "./awkward.ts";

const { html, formula, sql, arabic, emoji, north, resin } = NAMES;
const FILE = new URL("../../src-main/service/testing/released/version-4.json", import.meta.url);

/** A name of each kind: suppliers, plant, item, period, deal, category, group, world and note. */
const AWKWARD_FOR: Record<string, string> = {
  Alder: `Alder ${html}`,
  Birch: arabic,
  Kestrel: formula,
  North: north,
  Resin: resin,
  Premix: `Premix ${html}`,
  Q1: `Q1 ${html}`,
  Q2: emoji,
  Growth: `Growth ${html}`,
  Loyalty: sql,
  Binders: `Binders ${html}`,
  Overseas: `Overseas ${html}`,
  Slump: `Slump ${html}`,
  "Clear, in drums": html,
  "By telephone": html,
};

/** The released case that uses every term, with rounds and worlds, under awkward names. */
export const EVERY_TERM = JSON.parse(readFileSync(FILE, "utf8"), (_, value) =>
  typeof value === "string" ? (AWKWARD_FOR[value] ?? value) : value,
);
