import { rateAt } from "#shared/case/schedules.ts";
import { greatest, required, sum } from "#shared/collections.ts";
import type { Draft } from "../model/types.ts";
import { Expression, total } from "../program/expression.ts";
import type { Trade } from "./flows.ts";
import { addSegments, type Segment } from "./segments.ts";

/** One plant's variables for one supplier. */
interface Plant extends Trade {
  V: Expression;
  QL: Expression;
  /** One of each a local segment. */
  local: { VL: Expression; L: Expression }[];
}

/** The objective (9) and the constraints (11)–(21), then one of the two ways to link L and G. */
export function addMultiPlant(
  draft: Draft,
  supplier: string,
  trades: Trade[],
  linking: "mp1" | "mp2",
): void {
  const plants = trades.map((trade) => addPlant(draft, supplier, trade));
  const group = addSegments(draft, {
    supplier,
    tiers: draft.index.schedule(supplier)?.tiers ?? [],
    quantity: total(plants, ({ QL }) => QL),
    qmax: sum(plants, ({ qmax }) => qmax),
    labels: ["IG", "QG", "c18", "c19", "c20", "c21"],
  });
  const G = plants.map(({ vmax }) =>
    group.map(({ rate }) => {
      const volume = draft.program.variable("G", vmax);
      draft.program.addCost(volume, 1 - rate);
      return volume;
    }),
  );
  if (linking === "mp1")
    plants.forEach((plant, p) => linkByProducts(draft, supplier, plant, group, required(G[p])));
  else linkBySums(draft, plants, group, G);
}

/**
 *     Σ VL[d] = V                        (12)
 *     V = volume                         (13), or (36) with overbuying
 *     VL[d] ≤ pmax × QL[d]               (14)
 */
function addPlant(draft: Draft, supplier: string, trade: Trade): Plant {
  const { index, program } = draft;
  const { plant, quantity, qmax, pmax, vmax } = trade;
  const [quantityRow, volumeRow] = index.case.options.overbuy ? ["c35", "c36"] : ["c11", "c13"];
  const segments = addSegments(draft, {
    supplier,
    plant,
    tiers: index.schedule(supplier, plant)?.tiers ?? [],
    quantity,
    qmax,
    labels: ["IL", "QL", quantityRow, "c15", "c16", "c17"],
  });
  const local = segments.map((segment) => {
    const [VL, L] = [program.variable("VL", vmax), program.variable("L", vmax)];
    program.addCost(L, 1 - segment.rate);
    program.atMost("c14", VL.minus(segment.quantity, pmax), 0);
    return { VL, L };
  });
  const V = program.variable("V", vmax);
  program.equal(
    "c12",
    total(local, ({ VL }) => VL),
    V,
  );
  program.equal(volumeRow, V, trade.volume);
  return { ...trade, V, QL: total(segments, (segment) => segment.quantity), local };
}

/**
 * MP1:
 *
 *     L[d] ≥ VL[d] − vmax × (1 − I)                     (26)
 *     G[d] ≥ V − vmax × I − vmax × (1 − IG[d])          (30)
 */
function linkByProducts(
  draft: Draft,
  supplier: string,
  { plant, V, vmax, local }: Plant,
  group: Segment[],
  G: Expression[],
): void {
  const { index, program } = draft;
  const I = draft.addSwitch("I", {
    supplier,
    isOn(plan) {
      const rateOf = (scope?: string): number =>
        rateAt(
          index.schedule(supplier, scope)?.tiers ?? [],
          plan.contract(supplier, scope).quantity,
        );
      return rateOf(plant) >= rateOf();
    },
  });
  const not = (binary: Expression): Expression => new Expression(1).minus(binary);
  for (const { VL, L } of local) program.atLeast("c26", L, VL.minus(not(I), vmax));
  group.forEach(({ chosen }, d) =>
    program.atLeast("c30", required(G[d]), V.minus(I, vmax).minus(not(chosen), vmax)),
  );
}

/**
 * MP2 and MP3:
 *
 *     L[d] ≤ VL[d]                                      (25)
 *     Σ L[d] + Σ G[d] = Σ VL[d]                         (31)
 *     G[d] ≤ pmax × QG[d]                               (32)
 *     Σ over plants of G[d] ≤ greatest pmax × QG[d]     (33)
 */
function linkBySums(
  { program }: Draft,
  plants: Plant[],
  group: Segment[],
  G: Expression[][],
): void {
  plants.forEach(({ local, pmax }, p) => {
    const own = required(G[p]);
    for (const { VL, L } of local) program.atMost("c25", L, VL);
    program.equal(
      "c31",
      total([...local.map(({ L }) => L), ...own], (part) => part),
      total(local, ({ VL }) => VL),
    );
    group.forEach(({ quantity }, d) =>
      program.atMost("c32", required(own[d]).minus(quantity, pmax), 0),
    );
  });
  const pmax = greatest(plants, (plant) => plant.pmax);
  group.forEach(({ quantity }, d) =>
    program.atMost("c33", total(G, (own) => required(own[d])).minus(quantity, pmax), 0),
  );
}
