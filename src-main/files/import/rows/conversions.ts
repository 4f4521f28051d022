import { distinct, tidy } from "#shared/collections.ts";
import { currencyOf, unitOf, unitRatio } from "#shared/import/marks.ts";
import type { Place } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import type { OwnUnits } from "./own-units.ts";

/** A figure beside a label such as "EUR/GBP", which people write both ways round. */
export interface NotedRate {
  currencies: string[];
  value: number;
}

/** The unit of a case whose items are each counted in their own. */
export const MIXED_UNITS = "units";

/** A case has one currency and one unit: its own, or else the first that a sheet names. */
export class Conversions {
  currency: string;
  unit: string;
  /** What the case or a sheet says that each currency is worth. */
  readonly rates = new Map<string, number>();
  /** Rates among the settings, which are only offered as answers. */
  readonly noted: NotedRate[] = [];
  /** Where each currency was first written. */
  readonly seen = new Map<string, Place>();
  ownUnits: OwnUnits = () => undefined;
  hasMixedUnits = false;
  readonly #findings: Findings;
  readonly #codes = new Map<string, string>();
  readonly #factors = new Map<string, number>();

  constructor(findings: Findings, currency: string, unit: string) {
    this.#findings = findings;
    this.currency = currency || (findings.given("case-currency") ?? "");
    this.unit = unit || (findings.given("case-unit") ?? "");
  }

  #codeOf(text: string): string {
    return currencyOf(text, this.currency) ?? text;
  }

  isOwn(currency: string): boolean {
    return this.#codeOf(currency).toLowerCase() === this.#codeOf(this.currency).toLowerCase();
  }

  /** The code of a currency as it is written. */
  currencyOf(written: string, place: () => Place): string {
    const known = this.#codes.get(written);
    if (known !== undefined) return known;
    const code = this.rates.has(written) ? written : this.#codeOf(written);
    if (!this.rates.has(code)) this.currency ||= code;
    this.#codes.set(written, code);
    if (!this.seen.has(code)) this.seen.set(code, place());
    return code;
  }

  /** What one unit of a currency is in the case's. It is 1 while that is open. */
  rateOf(code: string | undefined): number {
    if (code === undefined || this.isOwn(code)) return 1;
    const place = this.seen.get(code) ?? null;
    return this.rates.get(code) ?? this.#ask("currency", code, this.#codeOf(this.currency), place);
  }

  /** What one of the written unit is in the case's. It is 1 while that is open. */
  unitFactor(written: string | undefined, place: () => Place): number {
    if (written === undefined) return 1;
    const known = this.#factors.get(written);
    if (known !== undefined) return known;
    const code = unitOf(written) ?? written;
    this.unit ||= code;
    const own = unitOf(this.unit) ?? this.unit;
    const isKept = code.toLowerCase() === own.toLowerCase() || this.#keepsUnit(code, own, place());
    const factor = isKept ? 1 : this.#ask("unit", code, own, place());
    this.#factors.set(written, factor);
    return factor;
  }

  /** Gravel by the tonne and fencing by the metre need no rate between them. */
  #keepsUnit(code: string, own: string, place: Place): boolean {
    const use =
      this.#findings.given(`unit:${code}`) === undefined ? this.ownUnits(code) : undefined;
    if (!use || (use !== "stated" && unitRatio(code, own))) return false;
    const answer = this.#findings.ask({
      id: "own-units",
      place,
      message: `Some items are in ${code} and others in ${own}, but no item is in both. How are they counted?`,
      options: [
        ["yes", "Each item in its own unit"],
        ["no", `All in ${own}`],
      ],
      [use === "stated" ? "assume" : "unattended"]: "yes",
    });
    this.hasMixedUnits ||= answer === "yes";
    return answer !== "no";
  }

  #notedFor(code: string, own: string): number[] {
    return this.noted
      .filter(({ currencies }) => currencies.every((each) => each === code || each === own))
      .filter(({ currencies }) => currencies.includes(code))
      .flatMap(({ value }) => [value, Number((1 / value).toPrecision(6))]);
  }

  #ask(kind: "currency" | "unit", code: string, own: string, place: Place | null): number {
    const likely =
      kind === "unit" ? [unitRatio(code, own) ?? []].flat() : this.#notedFor(code, own);
    const answer = this.#findings.ask({
      id: `${kind}:${code}`,
      place,
      input: "number",
      message: `There is more than one ${kind}: this is in ${code}, and the case is in ${own}, as is every figure that names none. How many ${own} is 1 ${code}?`,
      options: distinct(likely.map(tidy)).map((one) => [String(one), `1 ${code} is ${one} ${own}`]),
    });
    return Number(answer ?? 1);
  }
}
