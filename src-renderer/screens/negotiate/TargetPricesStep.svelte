<!-- @component A supplier's target prices, and the page that asks it for them. -->
<script lang="ts">
  import FileSpreadsheet from "@lucide/svelte/icons/file-spreadsheet";
  import { rivalsNamedAmong } from "#shared/brief/giveaways.ts";
  import { indexOf } from "#shared/case/case-index.ts";
  import { unitsOf } from "#shared/case/currency.ts";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import { listOf } from "#shared/format.ts";
  import { priceCut } from "#shared/negotiation/items.ts";
  import { DEFAULT_CUSHION, priceRequest } from "#shared/negotiation/price-request.ts";
  import { priceRequestTitle, rivalsAtPrice } from "#shared/negotiation/price-request.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { answer, type Start } from "#renderer/state/answer.svelte.ts";
  import { ask } from "#renderer/state/ask.ts";
  import { host } from "#renderer/transport.ts";
  import Paper from "../brief/Paper.svelte";
  import PrintButtons from "../brief/PrintButtons.svelte";
  import Warning from "../brief/Warning.svelte";
  import { openVariant } from "../leverage/open-variant.ts";
  import Progress from "#renderer/components/Progress.svelte";
  import PriceSheet from "../target-prices/PriceSheet.svelte";
  import { targetAnalysis } from "../target-prices/target-prices.ts";
  import TargetTable from "../target-prices/TargetTable.svelte";
  import { Valuations } from "#renderer/state/valued.svelte.ts";

  let { supplier, start }: { supplier: string; start: Start } = $props();
  const query = targetAnalysis(() => supplier, true);
  const list = $derived(query.value?.state === "ready" ? query.value : undefined);
  let cushion = $state(DEFAULT_CUSHION);
  let deepest = $state(0.25);

  const within = $derived(
    (list?.items ?? []).filter(({ won, price }) => won && 1 - won.target / price <= deepest),
  );
  const request = $derived(
    priceRequest(supplier, within, cushion, (item) => indexOf(start.data).descriptionOf(item)),
  );
  const title = $derived(priceRequestTitle(request));
  const units = $derived(unitsOf(start.data, supplier));
  const isReady = $derived(query.state !== "working" && request.items.length > 0);
  const changes = $derived(
    isReady ? request.items.map((each) => priceCut(supplier, each, each.asked)) : undefined,
  );
  const valuations = new Valuations(
    () => supplier,
    () => [changes],
  );
  const valued = $derived(valuations.of(changes));
  const saving = $derived(valued?.figures?.saving);

  const warnings = $derived.by(() => {
    const telling = request.items
      .filter(
        ({ item, asked }) => rivalsAtPrice(start, supplier, { item, price: asked }).length > 0,
      )
      .map(({ item }) => item);
    const items = request.items.flatMap(({ item, description }) => [item, description ?? ""]);
    const named = rivalsNamedAmong(items, supplier, start.data);
    return [
      telling.length > 0 &&
        `The target for ${listOf(telling, 4)} is within half a per cent of the winning price, and gives that away. Ask for another part below break-even.`,
      named.length > 0 && `The name of an item holds that of ${listOf(named, 3)}. Rename it first.`,
    ].filter((warning) => warning !== false);
  });

  async function saveWorkbook(): Promise<void> {
    const isDescribed = request.items.some(({ description }) => description);
    const file = await ask("export.table", {
      title,
      units,
      table: {
        columns: [
          { label: "Item" },
          ...(isDescribed ? [{ label: "Description" }] : []),
          { label: "Your price", kind: "price" },
          { label: "Target", kind: "price" },
        ],
        rows: request.items.map(({ item, description, price, asked }) => [
          item,
          ...(isDescribed ? [description] : []),
          price,
          asked,
        ]),
      },
    });
    if (file) await host.saveFile(file);
  }
</script>

<Card
  title="Target prices"
  hint="For your eyes: the highest price at which it wins each item, one item at a time, with the rebates gained and lost counted in."
>
  {#snippet actions()}<Progress analysis={query} label="Working out target prices" />{/snippet}
  {#if list}
    <TargetTable
      {list}
      maxHeight="271px"
      ontry={(item, won) => openVariant(won.changes, `${supplier}: target for ${item}`, null)}
    />
  {:else if query.value && "reason" in query.value}
    <p class="muted">{query.value.reason}</p>
  {/if}
</Card>

{#if list?.items.some(({ won }) => won)}
  <section class="send" aria-label="The page">
    <Card title="Send them to {supplier}" hint="The page has only its own prices and your targets.">
      <div class="row">
        Ask for
        <NumberField
          label="Below break-even"
          percent
          max={0.5}
          step={0.005}
          width="64px"
          bind:value={cushion}
        />
        below break-even
      </div>
      <div class="row">
        Leave out cuts over
        <NumberField
          label="Deepest cut"
          percent
          max={1}
          step={0.05}
          width="64px"
          bind:value={deepest}
        />
      </div>
      {#each warnings as text (text)}<Warning {text} />{/each}
      {#if valued?.fault}
        <Warning text={valued.fault} />
      {:else if changes}
        <p role="status">
          If it meets them all, you save <strong>
            {saving ? estimateText(saving, answer.format) : "…"}
          </strong> against the baseline.
        </p>
      {/if}
      <div class="row">
        <PrintButtons {title} disabled={!isReady} />
        <Button icon={FileSpreadsheet} disabled={!isReady} onclick={saveWorkbook}>
          Save as a workbook
        </Button>
        <Button
          disabled={!changes}
          onclick={() => changes && openVariant(changes, `${supplier}: target prices`, null)}
        >
          Open as a variant
        </Button>
      </div>
    </Card>
    {#if request.items.length > 0}
      <Paper {title}><PriceSheet {request} {units} /></Paper>
    {:else}
      <p class="muted">Every item needs a deeper cut than that.</p>
    {/if}
  </section>
{/if}

<style>
  .send {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3) var(--space-4);
  }
  @container screen (min-width: 900px) {
    .send {
      grid-template-columns: 310px minmax(0, 1fr);
    }
  }
</style>
