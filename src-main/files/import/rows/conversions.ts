import { tidy } from "#shared/collections.ts";
import { currencyOf, unitOf, unitRatio } from "#shared/import/marks.ts";
import type { Place } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";

/** A case has one currency and one unit: its own, or else the first that a sheet names. */
export class Conversions {
  currency: string;
  unit: string;
  readonly #findings: Findings;
  readonly #factors = new Map<string, number>();

  constructor(findings: Findings, currency: string, unit: string) {
    this.#findings = findings;
    this.currency = currency || (findings.given("case-currency") ?? "");
    this.unit = unit || (findings.given("case-unit") ?? "");
  }

  /** What one of the written currency or unit is in the case's. It is 1 while that is open. */
  factor(kind: "currency" | "unit", written: string | undefined, place: () => Place): number {
    if (written === undefined) return 1;
    const known = this.#factors.get(kind + written);
    if (known !== undefined) return known;
    const codeOf = (text: string): string =>
      (kind === "currency" ? currencyOf(text, this.currency) : unitOf(text)) ?? text;
    const code = codeOf(written);
    const own = codeOf((this[kind] ||= code));
    const factor =
      code.toLowerCase() === own.toLowerCase() ? 1 : this.#ask(kind, code, own, place());
    this.#factors.set(kind + written, factor);
    return factor;
  }

  #ask(kind: "currency" | "unit", code: string, own: string, place: Place): number {
    const ratio = kind === "unit" ? unitRatio(code, own) : undefined;
    const answer = this.#findings.ask({
      id: `${kind}:${code}`,
      place,
      input: "number",
      message: `There is more than one ${kind}: this is in ${code}, and the case is in ${own}, as is every figure that names none. How many ${own} is 1 ${code}?`,
      options: ratio ? [[String(tidy(ratio)), `1 ${code} is ${tidy(ratio)} ${own}`]] : [],
    });
    return Number(answer ?? 1);
  }
}
