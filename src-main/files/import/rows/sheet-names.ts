import type { MainNameKind } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { columnsFor } from "#shared/import/meanings.ts";
import { rowText, type GridRow } from "../grids/grid.ts";
import { fileStem, labelsOf, nameIn } from "../recognise/labels.ts";
import type { KnownNames } from "../recognise/names.ts";
import { neededNames } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { NAME_FILLERS, NAME_WORDS } from "../words/column-words.ts";
import { wordsOf } from "../words/patterns.ts";
import type { Session } from "./reading.ts";
import type { Names } from "./row-names.ts";
import type { Slot } from "./slot.ts";

const MOST_CANDIDATES = 1000;

/** "Supplier: Alder" above the header. */
function labelled(titles: GridRow[], kind: MainNameKind): string | undefined {
  for (const title of titles.toReversed()) {
    const [label = "", name] = rowText(title).split(/ ?: ?(?:\| )?| \| /);
    const rest = wordsOf(label).replace(NAME_WORDS[kind], "").replace(NAME_FILLERS, "");
    if (name && NAME_WORDS[kind].test(wordsOf(label)) && !rest.trim()) return name;
  }
  return undefined;
}

/** The tables on the same sheet, up to this one. */
function tablesUpTo(sheet: Understood, sheets: Understood[]): Understood[] {
  return sheets
    .slice(0, sheets.indexOf(sheet) + 1)
    .filter(({ grid }) => grid.place === sheet.grid.place);
}

/** The name that the titles, the sheet's name or the file's name suggest. */
function likelyName(
  sheet: Understood,
  kind: MainNameKind,
  { known, sheets }: Session,
): string | undefined {
  const { place } = sheet.grid;
  const isSupplier = kind === "supplier";
  // A supplier's name holds for the tables that follow it.
  const tables = isSupplier ? tablesUpTo(sheet, sheets) : [sheet];
  const [letterhead = ""] = tables[0]?.titles.slice(0, 1).map(rowText) ?? [];
  const outer = [place.sheet ?? "", fileStem(place.file)];
  const candidates = known.all(kind).slice(0, MOST_CANDIDATES);
  const [mentioned] = [...outer, ...sheet.titles.slice(0, 6).map(rowText), letterhead]
    .map((label) => ` ${wordsOf(label)} `)
    .flatMap((words) => {
      const found = candidates.filter((name) => words.includes(` ${wordsOf(name)} `));
      return found.length === 1 ? found : [];
    });
  const isName = /^[^\d|:]+$/.test(letterhead) && nameIn(letterhead, kind) === letterhead;
  const guesses = kind === "ingredient" ? [] : outer.map((label) => nameIn(label, kind));
  if (isSupplier && isName) guesses.push(letterhead);
  return (
    labelled(
      tables.flatMap(({ titles }) => titles),
      kind,
    ) ??
    mentioned ??
    guesses.find((name) => (isSupplier ? /\p{L}/u.test(name) : name))
  );
}

/** "North" in "Rebates North" or "Alder prices North", if another sheet has such a plant. */
function plantInLabel(sheet: Understood, known: KnownNames): string | undefined {
  const suppliers = known.all("supplier").slice(0, MOST_CANDIDATES);
  // Without a supplier column, a label of one name is the supplier's.
  if (sheet.table === "demand" || sheet.meanings.some((each) => /supplier/i.test(each)))
    suppliers.push("");
  const labels = new Set(labelsOf(sheet).map((label) => wordsOf(nameIn(label, "plant"))));
  return known
    .all("plant")
    .slice(0, MOST_CANDIDATES)
    .filter(
      (plant) => wordsOf(plant) && [...labels].some((label) => label.endsWith(wordsOf(plant))),
    )
    .filter((plant) => known.count("supplier", [plant], "") === 0)
    .find((plant) => suppliers.some((supplier) => labels.has(wordsOf(`${supplier} ${plant}`))));
}

/** The names that hold for a whole sheet, because it has no column for them. `null` while one is open. */
export function sheetNames(sheet: Understood, slot: Slot, session: Session): Names | null {
  const { findings, known, sheets } = session;
  const table = required(sheet.table);
  const names: Names = {};
  const lacks = (kind: MainNameKind): boolean => !slot.columns[kind] && !slot.names[kind];
  const isOneOfSeveral =
    table === "demand" &&
    sheets.some(
      (other) => other !== sheet && other.table === table && !other.meanings.includes("plant"),
    );
  const plant =
    sheet.grid.literal || !lacks("plant") || table === "rules"
      ? undefined
      : plantInLabel(sheet, known);
  const hasPlant =
    columnsFor(table).some(({ key }) => key === "plant") &&
    (isOneOfSeveral || plant || labelled(sheet.titles, "plant"));
  for (const kind of [...neededNames(table), ...(hasPlant ? (["plant"] as const) : [])].filter(
    lacks,
  )) {
    const assume =
      (kind === "plant" && !labelled(sheet.titles, kind) && plant) ||
      likelyName(sheet, kind, session);
    const [head = sheet] = kind === "supplier" && assume ? tablesUpTo(sheet, sheets) : [];
    // One answer holds for all the tables of a quote.
    const { id } = likelyName(head, kind, session) === assume ? head : sheet;
    const answer = findings.ask({
      id: `${kind}:${id}`,
      place: sheet.grid.place,
      input: "text",
      message: `No column names the ${kind}. Which ${kind} is this for${kind === "plant" && table !== "demand" ? ", or is it for All" : ""}?`,
      options: known
        .all(kind)
        .slice(0, 100)
        .map((name) => [name, name]),
      assume,
    });
    if (answer === null) return null;
    names[kind] = answer;
  }
  return names;
}
