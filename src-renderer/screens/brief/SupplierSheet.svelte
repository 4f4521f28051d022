<!-- @component The page to hand over. It reads none of the app's state, only its `Handout`. -->
<script lang="ts">
  import { handoutTitle, type Handout, type HandoutSchedule } from "#shared/brief/handout.ts";
  import { formatterFor, type Units } from "#shared/format.ts";
  import { describeTier } from "#renderer/charts/curve/curve.ts";
  import { formatBeside } from "#renderer/components/totals.ts";
  import { axisTitle, today } from "./sheet-text.ts";
  import SheetPeriods from "./SheetPeriods.svelte";
  import TermsChart from "./TermsChart.svelte";

  let { handout, units }: { handout: Handout; units: Units } = $props();
  const format = $derived(formatterFor(units, navigator.language));
  const { now, asked, schedules, terms, unchanged = [] } = $derived(handout);
  const last = $derived(handout.theirs);
  const { money } = $derived(formatBeside(asked.revenue, format));
  const gain = $derived(asked.revenue - now.revenue);
  /** Past this many schedules, the tables stand alone. */
  const MOST_CHARTS = 3;
  const MOST_UNCHANGED = 10;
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

{#snippet headings()}
  <th scope="col">Current</th>
  {#if last}<th scope="col">Your last offer</th>{/if}
  <th scope="col">Proposed</th>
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
    {#if last}
      <div>
        <dt>On your last offer</dt>
        <dd>{money(last.revenue)}</dd>
        <dd>{format.quantity(last.quantity)}</dd>
      </div>
    {/if}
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
        <dd>than on current terms</dd>
      </div>
    {/if}
  </dl>
</section>

{#if handout.periods}<SheetPeriods {handout} {format} />{/if}

<div class="halves" class:three={last}>
  {#each schedules as { plant, now, asked, theirs } (plant)}
    {@const scope = plant === undefined ? "Discount on all our purchases" : `Discount at ${plant}`}
    {@const basis = (asked ?? now)?.basis ?? "quantity"}
    <section>
      <h3>{scope}</h3>
      <table aria-label={scope}>
        <thead><tr>{@render headings()}</tr></thead>
        <tbody>
          <tr>
            <td class="muted">{@render tiers(now)}</td>{#if last}<td>
                {@render tiers(theirs)}
              </td>{/if}<td>{@render tiers(asked)}</td>
          </tr>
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
            ...(theirs?.basis === basis
              ? [{ label: "Your last offer", tiers: theirs.tiers, colour: "#d55e00", dash: "7 3" }]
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
        <tr><th scope="col">Item</th>{@render headings()}</tr>
      </thead>
      <tbody>
        {#each terms as { item, now, asked, theirs }, position (position)}
          <tr>
            <th scope="row">{item}</th><td class="muted">{now}</td>{#if last}<td>
                {theirs}
              </td>{/if}<td>{asked}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </section>
{/if}

{#if unchanged.length > 0}
  <section>
    <h3>Terms that stay</h3>
    <table aria-label="Terms that stay">
      <tbody>
        {#each unchanged.slice(0, MOST_UNCHANGED) as { item, text }, position (position)}
          <tr><th scope="row">{item}</th><td>{text}</td></tr>
        {/each}
      </tbody>
    </table>
  </section>
{/if}

<footer>
  Revenue is after discounts, and a threshold in money counts spend before them. All other terms
  stay as they are. Quantities are planning figures, and not an order or a commitment.
</footer>

<style>
  .halves:not(:has(*)) {
    display: none;
  }
  .halves.three {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  }
</style>
