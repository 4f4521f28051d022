import { flag, needed } from "../columns/column.ts";
import { defineTerm } from "./term.ts";

const HELP = "Buy more than is used, on contract, where a tier or break makes that cheaper.";

export const overbuy = defineTerm({
  words: "overbuying",
  columns: { options: [needed(flag("overbuy", "Overbuying", HELP))] },
  isUsed: ({ options }) => options.overbuy,
  without: ({ options }) => ({ options: { ...options, overbuy: false } }),
  removal: "dearer",
});
