import { LONGEST_NAME } from "#shared/case/check-cells.ts";
import { describeChange, type Change } from "#shared/changes/change.ts";
import { isSameJson } from "#shared/collections.ts";
import { shortened } from "#renderer/components/names.ts";
import { navigation } from "#renderer/state/navigation.svelte.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";

/** Opens the selected scenario, or `parentId`, with these changes added. A variant that has just these is reused. */
export async function openVariant(
  changes: Change[],
  name?: string,
  parentId = workspace.selected?.variantId ?? null,
): Promise<void> {
  const { selected } = workspace;
  if (!selected) return;
  const { caseId } = selected;
  const same = scenario.summary?.variants.find(
    (variant) => variant.parentId === parentId && isSameJson(variant.changes, changes),
  );
  const sentences = changes.map((change) => describeChange(change, scenario.format));
  const variant = {
    caseId,
    parentId,
    name: shortened(name ?? sentences.join("; "), LONGEST_NAME),
    changes,
  };
  if (same) await workspace.select({ caseId, variantId: same.id });
  else if (!(await workspace.act("variant.create", variant))) return;
  navigation.open("what-if");
}
