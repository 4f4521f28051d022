import { NAME_KINDS, TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import { EACH, type DraftCase, type NameKind } from "#shared/case/types.ts";
import { getOrAdd } from "#shared/collections.ts";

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

/** The names that the case and the sheets are known to hold, by which unknown headers are placed. */
export class KnownNames {
  readonly #names = new Map<NameKind, Map<string, { name: string; sources: Set<string> }>>(
    NAME_KINDS.map((kind) => [kind, new Map()]),
  );

  add(kind: NameKind, name: string, source: string): void {
    const names = this.#names.get(kind);
    if (names && name !== EACH)
      getOrAdd(names, nameKey(name), () => ({ name, sources: new Set<string>() })).sources.add(
        source,
      );
  }

  /** How many of the texts are such names somewhere other than in `source`. */
  count(kind: NameKind, texts: string[], source: string): number {
    return texts.filter((text) => {
      const sources = this.#names.get(kind)?.get(nameKey(text))?.sources;
      return sources && sources.size > (sources.has(source) ? 1 : 0);
    }).length;
  }

  all(kind: NameKind): string[] {
    return [...(this.#names.get(kind)?.values() ?? [])].map(({ name }) => name);
  }
}
