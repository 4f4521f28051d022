<!-- @component Discount schedules as steps. It is SVG, so that it prints sharp. -->
<script lang="ts" module>
  import type { Tier } from "#shared/case/schedules.ts";

  export interface TermsLine {
    label: string;
    tiers: Tier[];
    colour: string;
    dash?: string;
    /** Where the plan stands on it. */
    amount?: number;
  }
</script>

<script lang="ts">
  import { rateAt } from "#shared/case/schedules.ts";
  import { stepsOf } from "#renderer/charts/curve/curve-lines.ts";
  import { extentFor } from "#renderer/charts/curve/tier-edits.ts";

  interface Props {
    label: string;
    lines: TermsLine[];
    /** What the thresholds count. */
    axis: string;
    /** An amount that the axis must reach, however early the tiers start. */
    reach?: number;
  }

  let { label, lines, axis, reach = 0 }: Props = $props();
  const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [332, 150, 36, 314, 8, 118];
  const PARTS = [0, 0.5, 1];
  const tiers = $derived(lines.flatMap((line) => line.tiers));
  const extent = $derived(
    extentFor(
      [reach, ...tiers.map(({ from }) => from), ...lines.map(({ amount = 0 }) => amount)],
      tiers.map(({ rate }) => rate),
    ),
  );
  const x = (amount: number): number => LEFT + (amount / extent.from) * (RIGHT - LEFT);
  const y = (rate: number): number => BOTTOM - (rate / extent.rate) * (BOTTOM - TOP);
  const tick = (value: number, options: Intl.NumberFormatOptions): string =>
    value.toLocaleString(navigator.language, { maximumSignificantDigits: 3, ...options });
</script>

<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label={label}>
  {#each PARTS as part (part)}
    {@const level = y(part * extent.rate)}
    <line x1={LEFT} x2={RIGHT} y1={level} y2={level} stroke="var(--line)" />
    <text x={LEFT - 6} y={level + 3} text-anchor="end">
      {tick(part * extent.rate, { style: "percent" })}
    </text>
    <text x={x(part * extent.from)} y={BOTTOM + 14} text-anchor="middle">
      {tick(part * extent.from, { notation: "compact" })}
    </text>
  {/each}
  <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 4} text-anchor="middle">{axis}</text>
  {#each lines as { label, tiers, colour, dash, amount } (label)}
    {@const points = stepsOf(tiers, extent.from).map((point) => `${x(point.x)},${y(point.y)}`)}
    <polyline
      points={points.join(" ")}
      fill="none"
      stroke={colour}
      stroke-width="1.75"
      stroke-dasharray={dash}
    />
    {#if amount !== undefined}<circle
        cx={x(amount)}
        cy={y(rateAt(tiers, amount))}
        r="3.5"
        fill={colour}
        stroke="#fff"
      />{/if}
  {/each}
</svg>
<ul>
  {#each lines as { label, colour, dash } (label)}
    <li>
      <svg width="20" height="8" aria-hidden="true">
        <path d="M0 4H20" stroke={colour} stroke-width="2" stroke-dasharray={dash} />
      </svg>
      {label}
    </li>
  {/each}
</ul>

<style>
  [role="img"] {
    display: block;
    width: 100%;
  }
  text {
    fill: var(--muted);
    font-size: 10px;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 12px;
    font-size: 10px;
  }
</style>
