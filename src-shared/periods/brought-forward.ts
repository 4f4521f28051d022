import { addTo, distinct, groupBy, keyOf, required, sum } from "../collections.ts";
import type { Pair } from "../comparison/compare-plans.ts";
import { listOf, type Formatter } from "../format.ts";
import { exceeds } from "../pricing/tolerance.ts";
import type { PricedPlan, StockLevel } from "../pricing/types.ts";

type Period = string | undefined;
type Item = Pick<StockLevel, "ingredient" | "product">;

/** What one plan buys or makes ahead of need, beyond what another does. */
export interface Ahead {
  quantity: number;
  /** The periods in which it is put into stock, and those in which it is used. */
  during: string[];
  usedIn: string[];
}

/** How the stock of one item differs, over all plants. */
export interface TimingChange {
  item: string;
  isMade: boolean;
  earlier: Ahead;
  later: Ahead;
  /** What holding it costs more. */
  holding: number;
}

const keyOfItem = ({ ingredient, product }: Item): string => keyOf(ingredient, product);

interface Flow {
  held: Map<Period, number>;
  got: Map<Period, number>;
  holding: number;
  isMade: boolean;
}

function flowsOf(plan: PricedPlan): (item: Item) => Flow {
  const levels = groupBy(plan.stock, keyOfItem);
  const bought = groupBy(plan.purchases, (row) => row.ingredient);
  const made = groupBy(plan.production, (row) => row.product);
  const intermediates = new Set(plan.intermediates.map((row) => row.ingredient));
  return (item) => {
    const { ingredient, product } = item;
    const own = levels.get(keyOfItem(item)) ?? [];
    const name = required(ingredient ?? product);
    const runs = ((product !== undefined || intermediates.has(name)) && made.get(name)) || [];
    const [held, got] = [new Map<Period, number>(), new Map<Period, number>()];
    for (const { period, quantity } of own) addTo(held, period, quantity);
    for (const row of [...runs, ...((ingredient && bought.get(name)) || [])])
      addTo(got, row.period, row.quantity);
    const isMade = runs.some(({ recipe }) => recipe !== null);
    return { held, got, holding: sum(own, (level) => level.holding), isMade };
  };
}

/** Stock that grows only because less is used was not bought ahead, so it does not count. */
function ahead(periods: string[], more: Flow, less: Flow): Ahead {
  const scale = Math.max(0, ...more.got.values(), ...more.held.values());
  const gap = (part: "held" | "got", period: string): number =>
    Math.max(0, (more[part].get(period) ?? 0) - (less[part].get(period) ?? 0));
  const found: Ahead = { quantity: 0, during: [], usedIn: [] };
  let [extra, waiting] = [0, 0];
  for (const period of periods) {
    const rise = gap("held", period) - extra;
    extra += rise;
    const [added, used] = [Math.min(rise, gap("got", period)), Math.min(-rise, waiting)];
    if (exceeds(added, 0, scale)) {
      waiting += added;
      found.during.push(period);
    } else if (exceeds(used, 0, scale)) {
      waiting -= used;
      found.quantity += used;
      found.usedIn.push(period);
    }
  }
  const last = periods.indexOf(found.usedIn.at(-1) ?? "");
  return { ...found, during: found.during.filter((period) => periods.indexOf(period) < last) };
}

/** The largest change of holding cost first. */
function timingChanges({ before, after }: Pair<PricedPlan>): TimingChange[] {
  const levels = [...after.stock, ...before.stock];
  const periods = distinct(levels.map(({ period }) => period));
  const [was, is] = [flowsOf(before), flowsOf(after)];
  return [...groupBy(levels, keyOfItem).values()]
    .map(([first]) => {
      const item = required(first);
      const [from, to] = [was(item), is(item)];
      return {
        item: required(item.ingredient ?? item.product),
        isMade: from.isMade || to.isMade,
        earlier: ahead(periods, to, from),
        later: ahead(periods, from, to),
        holding: to.holding - from.holding,
      };
    })
    .sort((a, b) => Math.abs(b.holding) - Math.abs(a.holding));
}

/** "Sugar: 120 t brought forward to Jun from Jul and Aug; holding costs €360 more". */
export function timingReasons(plans: Pair<PricedPlan>, format: Formatter): string[] {
  return timingChanges(plans).flatMap(({ item, isMade, earlier, later, holding }) => {
    const [quantity, sum] = [format.quantity, format.money(Math.abs(holding))];
    const list = (periods: string[]): string => listOf(periods, 4);
    const clauses = [
      earlier.quantity > 0 &&
        `${quantity(earlier.quantity)} brought forward to ${list(earlier.during)} from ${list(earlier.usedIn)}`,
      later.quantity > 0 &&
        `${quantity(later.quantity)} no longer ${isMade ? "made" : "bought"} ahead in ${list(later.during)}`,
      sum !== format.money(0) && `holding costs ${sum} ${holding > 0 ? "more" : "less"}`,
    ].filter(Boolean);
    const what = isMade ? `${item} (production)` : item;
    return clauses.length > 0 ? `${what}: ${clauses.join("; ")}` : [];
  });
}
