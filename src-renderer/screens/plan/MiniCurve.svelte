<!-- @component A discount schedule as steps, filled up to where the plan stands. -->
<script lang="ts">
  import { greatest } from "#shared/collections.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import type { StandingRow } from "./standing-rows.ts";

  let { row }: { row: StandingRow } = $props();
  const [WIDTH, HEIGHT, MARGIN] = [112, 24, 3.5];

  const end = $derived(Math.max(row.amount * 1.05, (row.tiers.at(-1)?.from ?? 0) * 1.2) || 1);
  const top = $derived(greatest(row.tiers, ({ rate }) => rate) || 1);
  const x = (amount: number): number => MARGIN + (amount / end) * (WIDTH - 2 * MARGIN);
  const y = (rate: number): number => HEIGHT - MARGIN - (rate / top) * (HEIGHT - 2 * MARGIN);
  const steps = (count: number, until: number): string => {
    const corners = row.tiers.slice(0, count).map(({ from, rate }) => `H${x(from)}V${y(rate)}`);
    return `M${x(0)},${y(0)}${corners.join("")}H${x(until)}`;
  };
  const colour = $derived(scenario.colourOf(row.supplier));
</script>

<svg width={WIDTH} height={HEIGHT} aria-hidden="true" fill="none" stroke-width="1.5">
  <path class="whole" d={steps(row.tiers.length, end)} />
  <path d="{steps(row.tier + 1, row.amount)}V{y(0)}Z" fill={colour} opacity="0.2" />
  <path d={steps(row.tier + 1, row.amount)} stroke={colour} />
  <circle cx={x(row.amount)} cy={y(row.tiers[row.tier]?.rate ?? 0)} r="3" fill={colour} />
</svg>

<style>
  svg {
    display: block;
  }
  .whole {
    stroke: var(--line-strong);
  }
</style>
