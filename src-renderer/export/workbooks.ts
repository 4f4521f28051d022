import type { FileContent } from "#shared/api/api.ts";
import { hasPlan } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import type { MenuItem } from "../components/menu.ts";
import { answer } from "../state/answer.svelte.ts";
import { ask } from "../state/ask.ts";
import { scenario } from "../state/scenario.svelte.ts";
import { workspace } from "../state/workspace.svelte.ts";
import { host } from "../transport.ts";
import { shownComparison } from "./shown-comparison.svelte.ts";

async function save(request: Promise<FileContent | undefined>): Promise<void> {
  const file = await request;
  if (file) await host.saveFile(file);
}

export function exportTemplate(): Promise<void> {
  return save(ask("export.template", {}));
}

export function exportTables({ caseId, variantId }: Scenario): Promise<void> {
  return save(ask("export.case", { caseId, variantId }));
}

/** The tables of what is selected, and the template. */
export function tableExports(): MenuItem[] {
  const { selected } = workspace;
  if (!selected) return [];
  const variant = {
    label: "The variant's tables as a workbook",
    disabled: !scenario.case,
    run: () => exportTables(selected),
  };
  return [
    {
      label: "The case as a workbook",
      run: () => exportTables({ ...selected, variantId: null }),
    },
    ...(scenario.variant ? [variant] : []),
    { label: "A template to fill in", run: exportTemplate },
  ];
}

/** Offered once the answer is on screen, so that a workbook never waits for a solve of its own. */
export function reportExports(): MenuItem[] {
  const { selected } = workspace;
  if (!selected) return [];
  const { caseId, variantId } = selected;
  const locale = navigator.language;
  const isAnswered = !answer.solving && !answer.outdated && !!answer.result;
  const againstBaseline = {
    hint: variantId === null ? "Needs a variant" : undefined,
    disabled: !isAnswered || variantId === null,
    run: () =>
      save(
        ask("export.comparison", {
          caseId,
          variantIds: [null, variantId],
          reference: 0,
          locale,
          lane: "export-comparison",
        }),
      ),
  };
  return [
    {
      label: "The plan as a workbook",
      disabled: !isAnswered || !answer.result || !hasPlan(answer.result),
      run: () => save(ask("export.plan", { caseId, variantId, locale, lane: "export-plan" })),
    },
    { label: "The comparison as a workbook", ...(shownComparison.item ?? againstBaseline) },
  ];
}
