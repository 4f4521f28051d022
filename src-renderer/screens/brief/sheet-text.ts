import type { Basis } from "#shared/case/types.ts";
import type { Units } from "#shared/format.ts";

export function today(): string {
  return new Date().toLocaleDateString(navigator.language, { dateStyle: "long" });
}

export function axisTitle(basis: Basis, { currency, unit }: Units): string {
  return (basis === "spend" ? ["Spend", currency] : ["Quantity", unit]).filter(Boolean).join(", ");
}
