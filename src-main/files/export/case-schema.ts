import { z } from "zod";
import { LARGEST_NUMBER, LONGEST_NAME } from "#shared/case/check-cells.ts";
import { OPTION_COLUMNS, TABLES, type Column, type Table } from "#shared/case/tables.ts";
import { changeSchema } from "#shared/changes/change.ts";
import { purchaseRows, TODAY_NAME } from "#shared/comparison/today.ts";
import { keptSchema } from "#shared/kept/kept.ts";
import { fileBrief } from "../file-briefs.ts";

type Schema = Record<string, unknown>;

const NEEDED_TABLES = ["demand", "offers"];
const TEXT = { type: ["string", "null"] };
const ref = (name: string): Schema => ({ $ref: `#/$defs/${name}` });
const listOf = (items: Schema): Schema => ({ type: ["array", "null"], items });
const orBlank = (schema: Schema): Schema => ({ anyOf: [schema, ref("blank")] });
const objectWith = (properties: Schema): Schema => ({
  type: "object",
  properties,
  additionalProperties: false,
});

const CELLS = {
  blank: { enum: [null, ""] },
  name: {
    anyOf: [{ type: "string", pattern: "\\S", maxLength: LONGEST_NAME }, { type: "number" }],
  },
  number: { type: "number", minimum: 0, maximum: LARGEST_NUMBER },
  rate: { type: "number", minimum: 0, exclusiveMaximum: 1 },
  positive: { type: "number", exclusiveMinimum: 0, maximum: LARGEST_NUMBER },
  signed: { type: "number", exclusiveMinimum: -1, exclusiveMaximum: 1 },
  flag: { type: "boolean" },
};

function cellSchema({ label, help, type, choices, required, positive, signed }: Column): Schema {
  const kind = (positive && "positive") ?? (signed && "signed") ?? type;
  const value = type === "choice" ? { enum: choices } : ref(kind);
  return { title: label, description: help, ...(required ? value : orBlank(value)) };
}

function tableSchema({ name, columns }: Table): Schema {
  const row = {
    ...objectWith(Object.fromEntries(columns.map((column) => [column.key, cellSchema(column)]))),
    required: columns.filter(({ required }) => required).map(({ key }) => key),
  };
  return NEEDED_TABLES.includes(name) ? { type: "array", minItems: 1, items: row } : listOf(row);
}

function eachTable(schemaOf: (table: Table) => Schema): Schema {
  return Object.fromEntries(Object.values(TABLES).map((table) => [table.name, schemaOf(table)]));
}

/** A change inside points to the one definition, rather than repeat it. */
function keptProperties(): Schema | undefined {
  return z.toJSONSchema(keptSchema, {
    io: "input",
    override({ zodSchema, jsonSchema }) {
      if (zodSchema !== changeSchema) return;
      delete jsonSchema.oneOf;
      Object.assign(jsonSchema, ref("change"));
    },
  }).properties;
}

/** The JSON Schema of a case file. It knows each cell, but not how rows bear on one another. */
export function caseSchema(): Schema {
  const { $schema, ...change } = z.toJSONSchema(changeSchema, { io: "input" });
  const { $schema: _, ...brief } = z.toJSONSchema(fileBrief, { io: "input" });
  const { items: purchase } = z.toJSONSchema(purchaseRows, { io: "input" });
  const options = objectWith(
    Object.fromEntries(
      OPTION_COLUMNS.map((column) => [column.key, cellSchema({ ...column, required: false })]),
    ),
  );
  return {
    $schema,
    title: "Counteroffer case",
    ...objectWith({
      $schema: { type: "string" },
      version: orBlank({ enum: [1, 2] }),
      draft: { type: "boolean", description: "An unfinished case, whose rows may have faults." },
      name: TEXT,
      currency: TEXT,
      unit: TEXT,
      notes: TEXT,
      options: { ...options, type: ["object", "null"] },
      ...eachTable(({ label, help }) => ({
        title: label,
        description: help,
        ...listOf({ type: "object" }),
      })),
      purchasesToday: { title: TODAY_NAME, ...listOf(ref("purchase")) },
      variants: listOf(ref("variant")),
      briefs: listOf(ref("brief")),
      ...keptProperties(),
    }),
    if: { properties: { draft: { const: true } }, required: ["draft"] },
    else: { properties: eachTable(tableSchema), required: NEEDED_TABLES },
    $defs: {
      ...CELLS,
      variant: objectWith({
        name: TEXT,
        notes: TEXT,
        changes: listOf(ref("change")),
        variants: listOf(ref("variant")),
      }),
      change,
      brief,
      purchase,
    },
  };
}
