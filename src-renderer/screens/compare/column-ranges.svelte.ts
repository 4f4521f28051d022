import type { Ranges } from "#shared/certainty/types.ts";
import { RunList } from "#renderer/state/query/run-list.svelte.ts";
import { Run } from "#renderer/state/query/run.svelte.ts";
import { outlook } from "#renderer/state/outlook.svelte.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { host } from "#renderer/transport.ts";
import { BASELINE } from "./choice.svelte.ts";
import type { Column } from "./column.ts";

/** The ranges of each proved column, once every column has its plan. Make it in a component. */
export function columnRanges(columns: () => Column[]): (column: Column) => Ranges | undefined {
  const keyOf = ({ id, changes }: Column): string =>
    JSON.stringify([scenario.summary?.id, scenario.summary?.revision, id, changes, outlook.almost]);
  const list = new RunList<Run<Ranges>>(() => {
    const [caseId, { almost }] = [scenario.summary?.id, outlook];
    if (!caseId || columns().some(({ status }) => status === "solving")) return [];
    return columns()
      .filter(({ status }) => status === "proved")
      .map((column) => {
        const variantId = column.id === BASELINE ? null : column.id;
        const asked = { caseId, variantId, side: "after" as const, almost };
        return {
          key: keyOf(column),
          make: (key) =>
            new Run({ key, call: ({ lane }) => host.call("certainty.ranges", { ...asked, lane }) }),
        };
      });
  });
  return (column) => list.all.find(({ key }) => key === keyOf(column))?.value;
}
