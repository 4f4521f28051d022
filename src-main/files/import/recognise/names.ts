import { TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import { EACH, type DraftCase, type NameKind } from "#shared/case/types.ts";
import { distinct, getOrAdd } from "#shared/collections.ts";

/** Names with the same key are one name. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\u200b\ufeff\u00ad]+/g, "");
}

/** The one spelling of each name: the case's own, or else the first that was read. */
export class Spellings {
  readonly #byKey = new Map<string, Map<string, string>>();
  readonly #byText = new Map<string, Map<string, string>>();

  constructor(base: DraftCase | null) {
    if (!base) return;
    for (const table of TABLE_NAMES)
      for (const { key, names } of TABLES[table].columns)
        if (names)
          for (const row of base[table])
            if (row[key] !== undefined) this.of(names, String(row[key]), "apart");
  }

  /** A name that is kept `apart` keeps its spelling, even beside another with the same key. */
  of(kind: NameKind, name: string, keep?: "spacing" | "apart"): string {
    // A product with no recipe is the ingredient of the same name.
    const pool = kind === "product" ? "ingredient" : kind;
    return getOrAdd(
      getOrAdd(this.#byText, pool, () => new Map()),
      name,
      () => {
        const tidied = keep
          ? name
          : name
              .normalize("NFC")
              .replace(/[\u200b\ufeff]/g, "")
              .replace(/\s+/g, " ")
              .trim();
        const first = getOrAdd(
          getOrAdd(this.#byKey, pool, () => new Map()),
          nameKey(name),
          () => tidied,
        );
        return keep === "apart" ? name : first;
      },
    );
  }
}

/**
 * Besides the kinds of name: the items that are `needed` and those that a price list has `priced`,
 * and the texts beside items (`label`) and beside rebates (`scope`), which may be categories.
 */
export type Pool = NameKind | "needed" | "priced" | "label" | "scope";

/** The names that the case and the sheets are known to hold, by which unknown headers are placed. */
export class KnownNames {
  readonly #names = new Map<Pool, Map<string, { name: string; sources: Set<string> }>>();

  add(pool: Pool, name: string, source: string): void {
    const names = getOrAdd(this.#names, pool, () => new Map());
    if (name && name !== EACH)
      getOrAdd(names, nameKey(name), () => ({ name, sources: new Set<string>() })).sources.add(
        source,
      );
  }

  forget(source: string): void {
    for (const names of this.#names.values())
      for (const [key, { sources }] of names)
        if (sources.delete(source) && sources.size === 0) names.delete(key);
  }

  /** How many of the texts are such names somewhere other than in `source`. */
  count(kind: Pool, texts: string[], source: string): number {
    return texts.filter((text) => {
      const sources = this.#names.get(kind)?.get(nameKey(text))?.sources;
      return sources && sources.size > (sources.has(source) ? 1 : 0);
    }).length;
  }

  all(kind: Pool): string[] {
    return [...(this.#names.get(kind)?.values() ?? [])].map(({ name }) => name);
  }
}

/** What is demanded, or used by a recipe. */
export function neededIn({ demand, recipes }: Pick<DraftCase, "demand" | "recipes">): Set<string> {
  const names = [...demand.map((row) => row.product), ...recipes.map((row) => row.ingredient)];
  return new Set(distinct(names).map(String));
}
