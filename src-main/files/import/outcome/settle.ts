import type { DraftCase } from "#shared/case/types.ts";
import { neededIn } from "../recognise/names.ts";
import { withoutAllPlants } from "../rows/demand-totals.ts";
import type { Entry, Session } from "../rows/reading.ts";
import { settleAsides, withoutUnlisted } from "./asides.ts";
import { settleCurrencies } from "./currencies.ts";
import { settleNearNames } from "./near-names.ts";
import { settleOffers, settleRepeats } from "./offers.ts";
import { settleOrders } from "./orders.ts";
import { settlePeriods } from "./periods.ts";
import { settleBases, settleDeals } from "./rebates.ts";
import { settleSchedules } from "./schedules.ts";

/** Settles what only all sheets together can: each step needs those before it. */
export function settle(
  read: Entry[],
  base: DraftCase,
  isQuote: boolean,
  session: Session,
): Entry[] {
  const { findings } = session;
  let entries = withoutAllPlants(read, findings);
  const rowsOf = (table: "demand" | "recipes"): DraftCase["demand"] =>
    base[table].concat(
      entries.filter((entry) => entry.table === table && !entry.isAside).map(({ cells }) => cells),
    );
  const needed = neededIn({ demand: rowsOf("demand"), recipes: rowsOf("recipes") });
  settleNearNames(entries, needed, findings);
  entries = settleAsides(withoutUnlisted(entries, base), base, isQuote, findings);
  if (session.isByPeriod) entries = settlePeriods(entries, base, findings);
  settleBases(entries, base, findings);
  entries = settleSchedules(settleDeals(entries, session), findings);
  entries = settleCurrencies(entries, base, session);
  entries = settleOrders(entries, base, session);
  return settleRepeats(settleOffers(entries, base.offers, findings), findings);
}
