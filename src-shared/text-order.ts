const RIGHT_TO_LEFT = "[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc](?<=[\\p{L}\\p{M}])";
const BEFORE_FIGURE_OR_LIST = new RegExp(
  `${RIGHT_TO_LEFT}(?=[^\\p{L}\\p{M}]*(?:[\\d,:·/]|$))`,
  "gu",
);
const DIRECTION_MARKS = /[\u200e\u202a-\u202e\u2066-\u2069]/g;
const LEFT_TO_RIGHT_MARK = "\u200e";

/**
 * A sentence for display. A right-to-left name would pull the figure after it, or the next name in
 * a list, to its left; an invisible mark after the name keeps them in the order written.
 */
export function inOrder(sentence: string): string {
  return sentence
    .replace(DIRECTION_MARKS, "")
    .replace(BEFORE_FIGURE_OR_LIST, `$&${LEFT_TO_RIGHT_MARK}`);
}
