import { expect, test } from "vitest";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import { emptyCase } from "#shared/case/types.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import type { SolveRequest } from "../engine/request.ts";
import { resultKey } from "./result-key.ts";

const BASE: SolveRequest = { case: emptyCase("A"), settings: DEFAULT_SETTINGS };
const PLAN = { production: [], purchases: [] };
const withCase = (parts: object) => ({ ...BASE, case: { ...BASE.case, ...parts } });

test("all that can change an answer changes its key", () => {
  const requests: SolveRequest[] = [
    BASE,
    ...TABLE_NAMES.map((table) => withCase({ [table]: [{ plant: "North" }] })),
    withCase({ options: { overbuy: true, surplusCost: 0 } }),
    withCase({ currency: "EUR" }),
    { ...BASE, near: PLAN },
    { ...BASE, skipExplanation: true },
    { ...BASE, settings: { ...DEFAULT_SETTINGS, timeLimit: 5 } },
  ];
  expect(new Set(requests.map(resultKey)).size).toBe(requests.length);
});

test("the case's name and the hints do not", () => {
  const request = { ...structuredClone(withCase({ name: "B" })), hints: [PLAN], near: undefined };
  expect(resultKey(request)).toBe(resultKey(BASE));
});
