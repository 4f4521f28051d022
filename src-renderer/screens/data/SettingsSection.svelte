<script lang="ts">
  import type { RequestOf } from "#shared/api/api.ts";
  import type { Problem } from "#shared/case/problems.ts";
  import { OPTION_COLUMNS } from "#shared/case/tables.ts";
  import type { CaseOptions, DraftCase, DraftRow } from "#shared/case/types.ts";
  import { TERM_IDS } from "#shared/terms/list.ts";
  import type { CaseSummary } from "#shared/workspace.ts";
  import Card from "#renderer/components/Card.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import TextField from "#renderer/components/TextField.svelte";
  import { withoutUnset } from "#renderer/components/without-unset.ts";
  import { workspace } from "#renderer/state/workspace.svelte.ts";
  import { isInSight, placesOf } from "./added.svelte.ts";
  import ProblemList from "./ProblemList.svelte";

  interface Props {
    draft: DraftCase;
    summary: CaseSummary;
    problems: Problem[];
  }

  let { draft, summary, problems }: Props = $props();

  /** An option shows with any part of its term: payment days need a cost of capital. */
  const furtherOptions = $derived(
    TERM_IDS.map(placesOf)
      .filter((places) => places.some(({ table }) => table === "options"))
      .filter((places) => places.some(({ table, column }) => isInSight(draft, table, column)))
      .flatMap((places) =>
        OPTION_COLUMNS.filter(({ key, added }) => added && places.some((at) => at.column === key)),
      ),
  );

  function update(fields: Omit<RequestOf<"case.update">, "caseId">): Promise<boolean> {
    return workspace.act("case.update", { caseId: summary.id, ...fields });
  }

  function setOptions(options: Partial<CaseOptions>): void {
    void workspace.actOnLatest(
      () =>
        workspace.stored && {
          method: "case.update",
          request: {
            caseId: workspace.stored.id,
            options: withoutUnset({ ...workspace.stored.data.options, ...options }),
          },
        },
    );
  }
</script>

{#snippet about(name: string, help: string)}
  <span>
    <strong>{name}</strong>
    <span class="muted small help">{help}</span>
  </span>
{/snippet}

<ProblemList {problems} />
<Card title="Settings" hint="Results are in this currency, and every quantity in this unit." flush>
  <label>
    {@render about("Name", "Such as the category and the year.")}
    <TextField label="Name" value={summary.name} required onchange={(name) => update({ name })} />
  </label>
  <label>
    {@render about("Currency", "A code such as EUR or USD. Changing it converts nothing.")}
    <TextField
      label="Currency"
      value={draft.currency}
      width="176px"
      onchange={(currency) => update({ currency })}
    />
  </label>
  <label>
    {@render about("Unit", "What quantities count, such as t or kg. Changing it converts nothing.")}
    <TextField
      label="Unit"
      value={draft.unit}
      width="176px"
      onchange={(unit) => update({ unit })}
    />
  </label>
  <label>
    {@render about(
      "Allow overbuying",
      "Buy more than you use, where the tier reached pays for it.",
    )}
    <input
      type="checkbox"
      aria-label="Allow overbuying"
      checked={draft.options.overbuy}
      onchange={(event) => setOptions({ overbuy: event.currentTarget.checked })}
    />
  </label>
  <label>
    {@render about(
      "Surplus cost",
      "Storage or disposal for each unused unit, on top of its price.",
    )}
    <NumberField
      label="Surplus cost"
      value={draft.options.surplusCost}
      suffix={[draft.currency, draft.unit].filter(Boolean).join("/")}
      width="176px"
      onchange={(surplusCost) => setOptions({ surplusCost })}
    />
  </label>
  {#each furtherOptions as { key, label, help, type } (key)}
    <label>
      {@render about(label, help)}
      <NumberField
        {label}
        value={(draft.options as DraftRow)[key] as number | undefined}
        percent={type === "rate"}
        max={type === "rate" ? 0.99 : undefined}
        width="176px"
        onchange={(value) => setOptions({ [key]: value })}
        onclear={() => setOptions({ [key]: undefined })}
      />
    </label>
  {/each}
</Card>

<style>
  label {
    display: grid;
    grid-template-columns: minmax(0, 400px) minmax(140px, 320px);
    align-items: center;
    justify-items: start;
    gap: var(--space-4);
    padding: 10px var(--space-4);
    border-top: 1px solid var(--line);
  }
  strong {
    font-weight: 500;
  }
  .help {
    display: block;
  }
  input {
    width: 16px;
    height: 16px;
    margin: 0;
  }
</style>
