import { expect, test } from "vitest";
import { freeName, shortened } from "./names.ts";

test("a long name is cut between letters", () => {
  expect(shortened("Alder", 5)).toBe("Alder");
  expect(shortened("Alder Mills", 6)).toBe("Alder…");
  expect(shortened("Lab 🧪🧪", 6)).toBe("Lab …");
  expect(shortened("Lab 🧪🧪", 7)).toBe("Lab 🧪…");
});

test("a taken name gets the first free number", () => {
  expect(freeName("Ask", ["Offer"])).toBe("Ask");
  expect(freeName("Ask", ["Ask", "Ask (2)"])).toBe("Ask (3)");
});
