import type { Source } from "#shared/case/case-index.ts";
import { reaches, tierReached } from "#shared/case/schedules.ts";
import { contractVolume } from "#shared/pricing/price-purchases.ts";
import { Expression } from "../program/expression.ts";
import { boughtAt, type Amount, type Draft } from "./types.ts";

/** A millionth below a break does not reach it. */
export const JUST_BELOW = 1 - 1e-6;

/** A range of quantity over which volume is a straight line. */
interface Band {
  /** The break that it starts at, or -1. */
  reached: number;
  from: number;
  to: number;
  price: number;
  volumeAtFrom: number;
}

function bandsOf(source: Source, { least, most }: Amount, dearerMayPay: boolean): Band[] {
  const { breaks, offer } = source;
  const bands: Band[] = [];
  for (let reached = tierReached(breaks, least); reached < breaks.length; reached++) {
    const [own, next] = [breaks[reached], breaks[reached + 1]];
    if (own && !reaches(most, own.from)) break;
    const price = own?.price ?? offer.price ?? 0;
    const from = Math.min(most, Math.max(least, own?.from ?? 0));
    let to = most;
    if (next && reaches(most, next.from)) {
      // The solver takes a break that it reaches, unless it could gain by the price before it.
      const mustEnd = next.kind !== "incremental" && (dearerMayPay || next.price > price);
      to = Math.max(from, Math.min(most, next.from * (mustEnd ? JUST_BELOW : 1)));
    }
    bands.push({ reached, from, to, price, volumeAtFrom: contractVolume(source, from) });
  }
  return bands;
}

/**
 * A contract purchase's volume. With price breaks, of either kind, it lies in one band:
 *
 *     Σ band = 1
 *     quantity = Σ (from × band + above),      0 ≤ above ≤ (to − from) × band
 *     volume   = Σ (volume at from × band + price × above)
 */
export function contractVolumeOf(
  draft: Draft,
  source: Source,
  quantity: Amount,
  volumeMatters: boolean,
): Amount {
  const { index, program } = draft;
  const { supplier, breaks } = source;
  const tiered = [...index.schedulesOf(supplier), ...index.dealsOf(supplier)];
  const dearerMayPay =
    breaks.length > 0 && (volumeMatters || tiered.some(({ basis }) => basis === "spend"));
  const bands = bandsOf(source, quantity, dearerMayPay);
  const span = {
    least: Math.min(...bands.map((band) => band.volumeAtFrom)),
    most: Math.max(...bands.map((band) => band.volumeAtFrom + band.price * (band.to - band.from))),
  };
  const [only] = bands;
  if (only && bands.length === 1) {
    const value = new Expression(only.volumeAtFrom - only.price * only.from);
    return { value: value.add(quantity.value, only.price), ...span };
  }

  const [chosen, bought, volume] = [new Expression(), new Expression(), new Expression()];
  for (const { reached, from, to, price, volumeAtFrom } of bands) {
    const band = draft.addSwitch("band", {
      supplier,
      place: source,
      isOn: (plan) => tierReached(breaks, boughtAt(plan, source, false)) === reached,
    });
    const above = program.variable("above_break", to - from);
    if (to > from) program.atMost("band_width", above.minus(band, to - from), 0);
    chosen.add(band);
    bought.add(band, from).add(above);
    volume.add(band, volumeAtFrom).add(above, price);
  }
  program.equal("one_band", chosen, 1);
  program.equal("band_quantity", bought, quantity.value);
  return { value: volume, ...span };
}
