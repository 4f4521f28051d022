/**
 * A set of `items` that cannot hold together, and can without any one of them. It prefers earlier
 * items. This is Junker's QuickXplain: about k × log(n / k) questions for k items out of n.
 * `canHold(items)` must be false.
 */
export function smallestConflict<Item>(items: Item[], canHold: (items: Item[]) => boolean): Item[] {
  const narrow = (kept: Item[], keptHasGrown: boolean, candidates: Item[]): Item[] => {
    if (keptHasGrown && !canHold(kept)) return [];
    if (candidates.length <= 1) return candidates;
    const half = Math.floor(candidates.length / 2);
    const [early, late] = [candidates.slice(0, half), candidates.slice(half)];
    const fromLate = narrow([...kept, ...early], true, late);
    const fromEarly = narrow([...kept, ...fromLate], fromLate.length > 0, early);
    return [...fromEarly, ...fromLate];
  };
  return narrow([], true, items);
}
