import { quoted } from "#shared/case/check-cells.ts";
import { getOrAdd } from "#shared/collections.ts";
import type { Column } from "#shared/columns/column.ts";
import type { Place } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { choiceOf, PLAIN_REBATE } from "../words/cell-words.ts";
import { wordsOf } from "../words/patterns.ts";

const LABELS: Record<string, string> = {
  "all-units": "On all that is bought",
  incremental: "Only on the part inside each tier",
  growth: "Only on spend above last year's",
};

/** A yes or a no under a header such as "Retrospective?". */
function kindByFlag(header: string, text: string): string | undefined {
  const [named, isSo] = [choiceOf("kind", header), choiceOf("flag", text)];
  if (named === undefined || isSo === undefined) return undefined;
  return (named === "incremental") === isSo ? "incremental" : "all-units";
}

/** Reads the words in columns of choices and flags. One that is unknown is asked about, once. */
export class WordReader {
  readonly #findings: Findings;
  readonly #isOfRebates: boolean;
  readonly #read = new Map<string, string | boolean | null>();

  constructor(findings: Findings, isOfRebates: boolean) {
    this.#findings = findings;
    this.#isOfRebates = isOfRebates;
  }

  /** `null` while it is open. */
  read(
    field: Column,
    { header }: SheetColumn,
    text: string,
    place: () => Place,
  ): string | boolean | null {
    const { key, type, choices = ["yes", "no"] } = field;
    return getOrAdd(this.#read, key + text, () => {
      const mayGrow = key === "kind" && this.#isOfRebates;
      const known =
        mayGrow && choiceOf("growth", text)
          ? "growth"
          : (choices.find((choice) => type === "choice" && choice === text) ??
            choiceOf(key, text) ??
            (key === "kind" ? kindByFlag(header.words, text) : undefined));
      if (known !== undefined) return known;
      const values = mayGrow ? [...choices, "growth"] : choices;
      const answer = this.#findings.ask({
        id: `word:${key}:${text}`,
        place: place(),
        message: mayGrow
          ? `What is the ${quoted(text)} rebate paid on?`
          : `${quoted(text)} is not one of: ${values.join(", ")}. What does it mean here?`,
        options: values.map((value) => [value, LABELS[value] ?? value]),
        assume: mayGrow && PLAIN_REBATE.test(wordsOf(text)) ? "all-units" : undefined,
      });
      return answer !== null && type === "flag" ? answer === "yes" : answer;
    });
  }
}
