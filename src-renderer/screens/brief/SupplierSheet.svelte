<!-- @component The page to hand over. It reads none of the app's state, only its `Handout`. -->
<script lang="ts">
  import { handoutTitle, type Handout, type HandoutSchedule } from "#shared/brief/handout.ts";
  import { formatterFor, type Units } from "#shared/format.ts";
  import { describeTier } from "#renderer/charts/curve/curve.ts";
  import { formatBeside } from "#renderer/components/totals.ts";
  import { axisTitle, today } from "./sheet-text.ts";
  import TermsChart from "./TermsChart.svelte";

  let { handout, units }: { handout: Handout; units: Units } = $props();
  const format = $derived(formatterFor(units, navigator.language));
  const { now, asked, schedules, terms } = $derived(handout);
  const { money } = $derived(formatBeside(asked.revenue, format));
  const gain = $derived(asked.revenue - now.revenue);
  /** Past this many schedules, the tables stand alone. */
  const MOST_CHARTS = 3;
</script>

{#snippet tiers(schedule?: HandoutSchedule)}
  {#if schedule}
    {#each schedule.tiers as tier (tier.from)}<div>
        {describeTier(tier, schedule.basis, format)}
      </div>{/each}
    {#if schedule.kind === "incremental"}<div class="muted">Each rate on its own band</div>{/if}
  {:else}
    None
  {/if}
{/snippet}

<header>
  <h2>{handoutTitle(handout)}</h2>
  <p>{today()}</p>
</header>

<section>
  <h3>What we expect to buy from you</h3>
  <dl class="figures">
    <div>
      <dt>On current terms</dt>
      <dd>{money(now.revenue)}</dd>
      <dd>{format.quantity(now.quantity)}</dd>
    </div>
    <div>
      <dt>On the proposed terms</dt>
      <dd>{money(asked.revenue)}</dd>
      <dd>{format.quantity(asked.quantity)}</dd>
    </div>
    <!-- A fall in its revenue is often exactly the buyer's saving, so it is never spelt out. -->
    {#if gain > 0 && money(gain) !== money(0)}
      <div>
        <dt>More revenue for you</dt>
        <dd>+{money(gain)}</dd>
        <dd>after discount</dd>
      </div>
    {/if}
  </dl>
</section>

<div class="halves">
  {#each schedules as { plant, now, asked } (plant)}
    {@const scope = plant === undefined ? "Discount on all our purchases" : `Discount at ${plant}`}
    {@const basis = (asked ?? now)?.basis ?? "quantity"}
    <section>
      <h3>{scope}</h3>
      <table aria-label={scope}>
        <thead><tr><th scope="col">Current</th><th scope="col">Proposed</th></tr></thead>
        <tbody>
          <tr><td class="muted">{@render tiers(now)}</td><td>{@render tiers(asked)}</td></tr>
        </tbody>
      </table>
    </section>
    {#if schedules.length <= MOST_CHARTS}
      <div>
        <TermsChart
          label="{scope}, current and proposed"
          axis={axisTitle(basis, units)}
          reach={basis === "spend" ? handout.asked.revenue : handout.asked.quantity}
          lines={[
            ...(!now || now.basis === basis
              ? [{ label: "Current", tiers: now?.tiers ?? [], colour: "var(--muted)", dash: "3 3" }]
              : []),
            { label: "Proposed", tiers: asked?.tiers ?? [], colour: "var(--accent)" },
          ]}
        />
      </div>
    {/if}
  {/each}
</div>

{#if terms.length > 0}
  <section>
    <h3>Prices and terms</h3>
    <table aria-label="Prices and terms">
      <thead>
        <tr><th scope="col">Item</th><th scope="col">Current</th><th scope="col">Proposed</th></tr>
      </thead>
      <tbody>
        {#each terms as { item, now, asked }, position (position)}
          <tr><th scope="row">{item}</th><td class="muted">{now}</td><td>{asked}</td></tr>
        {/each}
      </tbody>
    </table>
  </section>
{/if}

<footer>
  All other terms stay as they are. Quantities are planning figures, and not an order or a
  commitment.
</footer>
