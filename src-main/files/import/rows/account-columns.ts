// Every column is accounted for: it is imported, it is explained by the others, or it is asked about.
import { distinct } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import { meaningLabel, meaningsFor, type Meaning } from "#shared/import/meanings.ts";
import { cellPlace, textOf } from "../grids/grid.ts";
import { isItem, type SheetColumn } from "../layout/columns.ts";
import { unlikeness } from "../recognise/figures.ts";
import { isRebate } from "../recognise/table-needs.ts";
import type { Understood } from "../recognise/understand.ts";
import { BID_SUMMARY, NAME_WORDS, PRICE_WORDS, RATE_WORDS } from "../words/column-words.ts";
import { labelIn, type Concept } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";
import type { Entry, Session } from "./reading.ts";
import { nameOf } from "./report-headers.ts";

type Asker = Pick<Session, "findings" | "isByPeriod">;

const EXPLAINED: (Concept | undefined)[] = [
  "total",
  "estimate",
  "description",
  "status",
  "category",
  "group",
  "tier",
  "period",
];
const TERMS: (Concept | undefined)[] = [
  "multiple",
  "minQuantity",
  "charge",
  "freight",
  "rate",
  "currency",
  "unit",
  "paymentTerms",
];
const FIGURES: Meaning[] = [
  "minOrder",
  "multiple",
  "per",
  "capacity",
  "freight",
  "lineDiscount",
  "demand",
  "lastPrice",
];
const IDENTIFIER = /(?:#|\b(?:[Nn]o|[Nn]r|[Nn]umber|[Cc]ode|id)\.?|I[Dd])$/;
const CODE = /^[A-Z][A-Z\d]{0,3}$/;

/** Whether it holds money, codes, dates or quantities that nothing explains. */
function couldChangeCost(
  { columns, meanings }: Understood,
  table: Entry["table"],
  column: SheetColumn,
): boolean {
  const { concept, header, holds, sample, figures } = column;
  const countsRows = figures.length > 2 && figures.every((figure, row) => figure === row + 1);
  if (holds === "numbers" && !concept && IDENTIFIER.test(header.text)) return false;
  if (table === "recipes") return holds === "numbers" && !concept && !countsRows;
  if (table !== "offers" && table !== "priceBreaks" && !isRebate(table)) return false;
  if (TERMS.includes(concept)) return true;
  if (EXPLAINED.includes(concept) || (concept && concept in NAME_WORDS)) return false;
  if (BID_SUMMARY.test(wordsOf(labelIn(header)))) return false;
  const texts = distinct(sample.map(textOf));
  if (holds === "dates") return texts.length > 1 && header.concept !== "comment";
  if (holds === "text")
    return (
      texts.length > 1 &&
      (!concept || /incoterm/.test(header.words)) &&
      texts.every((text) => CODE.test(text))
    );
  const bids = columns[meanings.indexOf("acrossSupplier")]?.figures;
  if (concept === "comment")
    return (
      PRICE_WORDS.test(header.words) || (bids !== undefined && unlikeness(figures, bids) < 1.5)
    );
  return !countsRows && !figures.every((figure) => figure === 0);
}

/** Without it the cost would plainly be wrong, so it stops a script too. */
function isPlainlyOfCost(table: Entry["table"], column: SheetColumn): boolean {
  const { concept, header, figures, holds } = column;
  if (table !== "offers" || (holds === "numbers" && !figures.some(Boolean) && !column.hasSentences))
    return false;
  return (
    concept === "fixedCost" ||
    (concept === "charge" && holds === "numbers") ||
    (concept === "rate" && RATE_WORDS.test(header.words))
  );
}

function choicesFor(
  { table, meanings }: Understood,
  { holds, concept, hasSentences }: SheetColumn,
): Meaning[] {
  const isMatrix = meanings.includes("acrossSupplier");
  const choices: Meaning[] = hasSentences
    ? ["tiers"]
    : holds === "dates"
      ? ["validUntil", "validFrom"]
      : holds === "text"
        ? ["supplier", "ingredient", "plant", "category", "counts", "currency", "unit", "status"]
        : concept === "fixedCost" || concept === "charge"
          ? ["freight", "fixedCost", "orderCost"]
          : concept === "rate"
            ? ["lineDiscount", "cashDiscount"]
            : [
                ...(meanings.includes("supplier") ? [] : (["acrossSupplier"] as const)),
                ...FIGURES,
                "above",
                "perUnit",
                "amount",
                "scrap",
              ];
  const allowed = meaningsFor(table ?? "ignore");
  return choices.filter(
    (meaning) =>
      allowed.includes(meaning) &&
      (!meanings.includes(meaning) || (isMatrix && meaning === "acrossSupplier")),
  );
}

/** A description alone would make a script's case one that the first release cannot open. */
function dropUnwanted(
  { table, grid, meanings, columns, corrected }: Understood,
  { isByPeriod, findings }: Asker,
): void {
  const isDescribed =
    findings.isAttended || table === "items" || grid.literal || meanings.includes("category");
  for (const { index, letter } of columns) {
    const meaning = meanings[index];
    if (
      (meaning === "period" && !isByPeriod && table !== "periods") ||
      (meaning === "description" && !isDescribed && !corrected.has(letter))
    )
      meanings[index] = "ignore";
  }
}

/** Says which columns were guessed or passed over, and asks where that could change the cost. */
export function accountForColumns(sheet: Understood, table: Entry["table"], session: Asker): void {
  const { id, grid, header, meanings, columns, guessed, doubted, corrected } = sheet;
  const { findings } = session;
  const label = (meaning: Meaning): string => meaningLabel(table, meaning);
  dropUnwanted(sheet, session);
  // Of the columns that could be the price, those that were not picked are still to be accounted for.
  const picked = columns.find(({ letter }) => letter === findings.given(`column:${id}:price`));
  if (picked?.header.concept === "price" && meanings[picked.index] === "ignore")
    meanings[picked.index] = "price";
  for (const column of picked && meanings[picked.index] === "price" ? columns : [])
    if (column !== picked && !column.concept && meanings[column.index] === "price")
      meanings[column.index] = "ignore";
  for (const column of guessed)
    findings.note(
      grid.place,
      `By its contents, ${nameOf(column)} was read as "${label(meanings[column.index] ?? "ignore")}".`,
    );
  const unused: SheetColumn[] = [];
  for (const column of columns.filter(
    ({ holds, letter }) => holds !== "nothing" && !corrected.has(letter),
  )) {
    const meaning = meanings[column.index] ?? "ignore";
    const ask = (
      message: string,
      choices: Meaning[],
      defaults: { assume?: Meaning; unattended?: Meaning },
    ): void => {
      const answer = findings.ask({
        id: `unused:${id}:${column.letter}`,
        place: cellPlace(grid, header?.number ?? 1, column.index),
        message,
        options: [
          ...choices.map((choice): [string, string] => [choice, label(choice)]),
          ["ignore", "Import without this column"],
        ],
        ...defaults,
      });
      if (answer !== null) meanings[column.index] = answer as Meaning;
    };
    const isStop = meaning === "ignore" && isPlainlyOfCost(table, column);
    if (
      meaning === "lineDiscount" ||
      (meaning === "counts" && table === "discounts" && isItem(column))
    )
      ask(`${nameOf(column)} changes the cost. What is it?`, [meaning], { assume: meaning });
    else if (doubted.includes(column))
      ask(
        `Only its contents show what ${nameOf(column)} is. What is it?`,
        distinct([meaning, ...choicesFor(sheet, column)]),
        { unattended: meaning },
      );
    else if (isStop || (meaning === "ignore" && couldChangeCost(sheet, table, column)))
      ask(
        `${nameOf(column)} could change the cost, and is not imported. What is it?`,
        choicesFor(sheet, column),
        isStop ? {} : { unattended: "ignore" },
      );
    else if (meaning === "ignore") unused.push(column);
  }
  // A price beside the bidders' columns is nobody's.
  if (meanings.includes("acrossSupplier") && table === "offers")
    for (const column of columns.filter(({ index }) => meanings[index] === "price")) {
      meanings[column.index] = "ignore";
      unused.push(column);
    }
  if (unused.length > 0)
    findings.note(grid.place, `Not imported: ${listOf(unused.map(nameOf), 12)}.`);
}
