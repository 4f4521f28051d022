import { expectAgreement, outcomeOf, summary, SUMMARY_KEY, type Outcome } from "./outcome.ts";
import { peersAtHand, solveByPeers } from "./peers.ts";
import type { Solver } from "./runs.ts";
import { caseWith, type Shape, type TermSet } from "./term-cases.ts";

export interface TermTable {
  shapes: Shape[];
  sets: TermSet[];
  seeds: number[];
  /** The native solvers are slow, and run on so many of the first seeds. */
  peerSeeds: number;
  timeLimit: number;
}

/** Time to a proof for each term and a mix, with the native solvers beside it where they are on the path. */
export async function compareTerms(solve: Solver, table: TermTable): Promise<void> {
  const { shapes, sets, seeds, peerSeeds, timeLimit } = table;
  const peers = peerSeeds > 0 ? peersAtHand() : [];
  if (peers.length === 0 && peerSeeds > 0) console.log("Neither scip nor highs is on the path.");
  for (const shape of shapes) {
    const rows: Record<string, Record<string, string>> = {};
    for (const set of sets) {
      const ours: Outcome[] = [];
      const theirs = peers.map((): Outcome[] => []);
      for (const [at, seed] of seeds.entries()) {
        const data = caseWith(shape, seed, set);
        const own = await outcomeOf(solve, data, timeLimit);
        const others = at < peerSeeds ? await solveByPeers(peers, data, timeLimit) : [];
        expectAgreement(data, [own, ...others]);
        ours.push(own);
        others.forEach((outcome, peer) => theirs[peer]?.push(outcome));
      }
      rows[set] = {
        Ours: summary(ours),
        ...(peers.length > 0 && { "Ours, on their seeds": summary(ours.slice(0, peerSeeds)) }),
        ...Object.fromEntries(peers.map(({ name }, peer) => [name, summary(theirs[peer] ?? [])])),
      };
    }
    console.log(`${shape}, with a limit of ${timeLimit} s. ${SUMMARY_KEY}`);
    console.table(rows);
  }
}
