<script lang="ts">
  import Ellipsis from "@lucide/svelte/icons/ellipsis";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import type { Round } from "#shared/negotiation/rounds.ts";
  import type { Estimate } from "#shared/result.ts";
  import Badge from "#renderer/components/Badge.svelte";
  import type { MenuEntry } from "#renderer/components/menu.ts";
  import Menu from "#renderer/components/Menu.svelte";
  import { signed } from "#renderer/components/signed.ts";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import Warning from "../../brief/Warning.svelte";
  import { openVariant } from "../../leverage/open-variant.ts";
  import type { Talks } from "#renderer/state/talks.svelte.ts";
  import { termSentences } from "#renderer/components/term-sentences.ts";
  import { agree, dateText, removeRound, SIDE_LABELS, type Entry } from "./log.ts";

  interface Props {
    talks: Talks;
    entries: Entry[];
    onedit(round: Round): void;
  }

  let { talks, entries, onedit }: Props = $props();
  const { format } = $derived(answer);
  const hasTarget = $derived(entries.some(({ target }) => target));

  function against(saving?: Estimate, other?: Estimate): string {
    if (!saving || !other) return "–";
    const text = signed(saving.value - other.value, format.money);
    return saving.proved && other.proved ? text : `about ${text}`;
  }

  function menuOf({ round, number, figures }: Entry): MenuEntry[] {
    const remove = { label: "Delete", danger: true, run: () => removeRound(round) };
    if (round.closed) return [remove];
    return [
      { label: "Agreed", disabled: !figures, run: () => agree(talks, round) },
      { label: "Edit…", run: () => onedit(round) },
      {
        label: "Open as a variant",
        run: () => openVariant(round.changes, `${talks.supplier}: round ${number}`, null),
      },
      "separator",
      remove,
    ];
  }
</script>

<div class="scroller">
  <table aria-label="The log">
    <thead class="muted small">
      <tr>
        <th scope="col">Round</th>
        <th scope="col" class="terms">Offer</th>
        <th scope="col" class="figure">Saves against<br />no deal</th>
        <th scope="col" class="figure">Against their<br />last offer</th>
        {#if hasTarget}<th scope="col" class="figure">Against<br />your target</th>{/if}
        <th scope="col"><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each entries as entry, at (at)}
        {@const { round, number, figures, theirsBefore, target } = entry}
        {@const valued = round.closed ? undefined : talks.valued(round)}
        <tr class:first={number === 1 && at > 0}>
          <th scope="row">
            <strong>{number}. {SIDE_LABELS[round.side]}</strong>
            <p class="muted small">{dateText(round.date)}</p>
          </th>
          <td class="terms">
            {#each termSentences(round.changes, scenario.format) as text, at (at)}<p>
                {text}
              </p>{/each}
            {#if round.note}<p class="muted note" dir="auto">{round.note}</p>{/if}
            {#if round.closed?.before}<Badge tone="good">Agreed</Badge>{/if}
            {#if valued?.fault}<Warning text={valued.fault} />{/if}
          </td>
          <td class="figure">
            <strong>
              {figures ? estimateText(figures.saving, format) : valued?.solving ? "…" : "–"}
            </strong>
          </td>
          <td class="figure">{against(figures?.saving, theirsBefore)}</td>
          {#if hasTarget}<td class="figure">{against(figures?.saving, target)}</td>{/if}
          <td class="menu-cell">
            <Menu
              label="Actions for round {number}"
              icon={Ellipsis}
              iconOnly
              align="end"
              items={menuOf(entry)}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if entries.some(({ round }) => round.closed)}
  <p class="muted small">
    Rounds that led to an agreement keep the figures that they had against the baseline before it.
  </p>
{/if}

<style>
  .scroller {
    position: relative;
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  :is(th, td) {
    padding: 6px 0 6px var(--space-4);
    font-weight: 400;
    vertical-align: top;
  }
  th:not(.figure) {
    text-align: left;
  }
  th:first-child {
    padding-left: 0;
    white-space: nowrap;
  }
  thead th {
    padding-top: 0;
    font-weight: 500;
    vertical-align: bottom;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  tbody .first {
    border-top: 2px solid var(--line-strong);
  }
  .terms {
    width: 100%;
    min-width: 180px;
    overflow-wrap: anywhere;
  }
  .note {
    white-space: pre-wrap;
  }
  .menu-cell {
    padding: 2px 2px 2px var(--space-2);
  }
</style>
