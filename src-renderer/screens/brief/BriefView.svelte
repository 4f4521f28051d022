<script lang="ts">
  import FileDown from "@lucide/svelte/icons/file-down";
  import FileText from "@lucide/svelte/icons/file-text";
  import Printer from "@lucide/svelte/icons/printer";
  import { ROLE_LABELS, ROLES, type Role } from "#shared/brief/brief.ts";
  import { handoutTitle } from "#shared/brief/handout.ts";
  import type { Case } from "#shared/case/types.ts";
  import { required } from "#shared/collections.ts";
  import { DEFAULT_UP_TO } from "#shared/leverage/types.ts";
  import type { PlanResult } from "#shared/result.ts";
  import Button from "#renderer/components/Button.svelte";
  import EmptyState from "#renderer/components/EmptyState.svelte";
  import { optionsOf } from "#renderer/components/option.ts";
  import Segmented from "#renderer/components/Segmented.svelte";
  import Select from "#renderer/components/Select.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { host } from "#renderer/transport.ts";
  import { curveAnalysis, tableAnalysis } from "../leverage/analysis.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import MarginField from "../leverage/MarginField.svelte";
  import Progress from "../leverage/Progress.svelte";
  import BuyerSheet from "./BuyerSheet.svelte";
  import { handingOver } from "./handing-over.ts";
  import Notes from "./Notes.svelte";
  import Paper from "./Paper.svelte";
  import { Picked } from "./picked.svelte.ts";
  import Picks from "./Picks.svelte";
  import { proposalsFor } from "./propose.ts";
  import SupplierSheet from "./SupplierSheet.svelte";
  import Warning from "./Warning.svelte";

  let { plan, data }: { plan: PlanResult; data: Case } = $props();
  const VERSIONS = [
    { value: false, label: "For you" },
    { value: true, label: "For the supplier" },
  ];
  const ASKS = (["opening", "target"] as const).map((value) => ({
    value,
    label: ROLE_LABELS[value],
  }));
  const { format } = $derived(scenario);
  const supplier = $derived(counterpart.name);

  const response = curveAnalysis(() => ({ supplier, upTo: DEFAULT_UP_TO }));
  const table = tableAnalysis();
  const picks = ROLES.map((role) => new Picked(role));
  const row = $derived(table.value?.rows.find((each) => each.supplier === supplier));
  const curve = $derived(
    response.state !== "working" && response.value?.state === "ready" ? response.value : undefined,
  );
  const proposals = $derived(
    proposalsFor({ row, curve, margin: counterpart.brief.margin }, format),
  );

  let forSupplier = $state(false);
  /** Another supplier's page starts at its opening ask again. */
  let shownRole: Role = $derived((void supplier, "opening"));
  const handing = $derived(
    forSupplier && answer.solved
      ? handingOver(
          required(picks.find(({ role }) => role === shownRole)),
          picks,
          answer.solved.baseline,
          format,
        )
      : null,
  );
  const title = $derived(
    forSupplier ? handoutTitle({ supplier }) : `Internal brief on ${supplier}`,
  );
  const ready = $derived(
    handing ? handing.handout !== null : !picks.some(({ solving }) => solving),
  );
</script>

<div class="brief">
  <div class="row bar">
    <Select
      label="Supplier"
      value={supplier}
      options={optionsOf(counterpart.all)}
      onchange={(name) => counterpart.choose(name)}
    />
    <Segmented label="Version" options={VERSIONS} bind:value={forSupplier} />
    <span class="gap"></span>
    <Button icon={Printer} disabled={!ready} onclick={() => window.print()}>Print</Button>
    <Button icon={FileDown} disabled={!ready} onclick={() => host.savePdf(title)}>
      Save as PDF
    </Button>
  </div>

  <div class="stack">
    <Picks {picks} {proposals} working={[table.state, response.state].includes("working")}>
      <MarginField />
      <Progress
        analysis={response.state === "done" ? table : response}
        label="Working out proposals and arguments"
        captioned
      />
    </Picks>
    {#key supplier}<Notes />{/key}
  </div>

  <section class="stack" aria-label="The page">
    {#if !handing}
      {#if picks.some(({ variant, buildsOnSelected }) => variant && !buildsOnSelected)}
        <Warning
          text="Savings here are measured from “{scenario.variant
            ?.name}”, which is open, and not every position builds on it. Open the baseline to measure from there."
        />
      {/if}
      <Paper {title}><BuyerSheet {plan} {data} {picks} {row} {curve} /></Paper>
    {:else}
      <div class="row">
        <Segmented label="The ask to show" options={ASKS} bind:value={shownRole} />
        <p class="muted small gap">
          It shows this one ask, and only the supplier's own terms and sales.
        </p>
      </div>
      {#if handing.handout}
        {#each handing.warnings as text (text)}<Warning {text} />{/each}
        <Paper {title}>
          <SupplierSheet
            handout={handing.handout}
            units={{ currency: data.currency, unit: data.unit }}
          />
        </Paper>
      {:else}
        <EmptyState icon={FileText} title="Nothing to hand over yet" text={handing.reason} />
      {/if}
    {/if}
  </section>
</div>

<style>
  .brief {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3) var(--space-4);
    width: 100%;
    max-width: 1560px;
    margin: 0 auto;
  }
  .bar {
    grid-column: 1 / -1;
  }
  .gap {
    flex: 1;
  }
  @container screen (min-width: 900px) {
    .brief {
      grid-template-columns: 310px minmax(0, 1fr);
    }
  }
</style>
