import { getOrAdd } from "#shared/collections.ts";

/** Until a decision has been split this often, it is mostly taken to be like the others. */
const PRIOR_SPLITS = 2;

interface Tally {
  gained: number;
  promised: number;
  splits: number;
}

/** How much splitting each decision has raised the bound, against what its score promised. */
export class TrackRecord<Key> {
  readonly #all: Tally = { gained: 0, promised: 0, splits: 0 };
  readonly #own = new Map<Key, Tally>();

  note(key: Key, promised: number, gained: number): void {
    for (const tally of [
      this.#all,
      getOrAdd(this.#own, key, () => ({ gained: 0, promised: 0, splits: 0 })),
    ]) {
      tally.gained += gained;
      tally.promised += promised;
      tally.splits++;
    }
  }

  /** 1 for a decision that keeps its promises as well as the others do. */
  trustIn(key: Key): number {
    const [all, own] = [this.#all, this.#own.get(key)];
    if (!own || !(all.gained > 0 && own.promised > 0)) return 1;
    const ratio = own.gained / own.promised / (all.gained / all.promised);
    return (own.splits * Math.min(ratio, 10) + PRIOR_SPLITS) / (own.splits + PRIOR_SPLITS);
  }
}
