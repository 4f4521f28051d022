<!-- @component The variant for each role, or what the room proposes for it. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { ROLE_LABELS, type Role } from "#shared/brief/brief.ts";
  import { LONGEST_NAME } from "#shared/case/check-cells.ts";
  import { estimateText } from "#shared/comparison/estimate-text.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import { shortened } from "#renderer/components/names.ts";
  import type { Option } from "#renderer/components/option.ts";
  import Select from "#renderer/components/Select.svelte";
  import { answer } from "#renderer/state/answer.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import type { Position, Talks } from "#renderer/state/talks.svelte.ts";
  import { termSentences } from "#renderer/components/term-sentences.ts";
  import Warning from "./Warning.svelte";

  let { talks, children }: { talks: Talks; children?: Snippet } = $props();
  const WHY: Record<"room" | "none", Record<Role, string>> = {
    room: {
      opening: "It still gains, and you can concede.",
      target: "It divides the gain as you chose.",
      walkAway: "With less, no deal is about as good.",
    },
    none: {
      opening: "It is most of what it stands to lose.",
      target: "It rests on your threat to move business.",
      walkAway: "No deal is your best alternative.",
    },
  };
  const why = $derived(WHY[talks.room?.proposals.length ? "room" : "none"]);
  const proposed = $derived(talks.positions.filter(({ id, changes }) => !id && changes));
  let busy = $state(false);

  function optionsFor({ id, variant, role }: Position): Option<string | null>[] {
    return [
      { value: null, label: talks.room?.positions[role] ? "As proposed" : "Not picked" },
      ...(id !== undefined && !variant ? [{ value: id, label: "A deleted variant" }] : []),
      ...(scenario.summary?.variants ?? []).map(({ id, name }) => ({ value: id, label: name })),
    ];
  }

  async function keepProposed(): Promise<void> {
    const made = proposed.map(({ role, changes }) => {
      const name = shortened(`${talks.supplier}: ${ROLE_LABELS[role].toLowerCase()}`, LONGEST_NAME);
      return [role, { parentId: null, name, changes }];
    });
    busy = true;
    await counterpart.editBrief({ picks: Object.fromEntries(made) });
    busy = false;
  }
</script>

<Card title="Your positions">
  {#snippet actions()}
    {#if proposed.length > 0}
      <Button
        title="They then stay as they are, and you can edit them in What if"
        disabled={busy}
        onclick={keepProposed}
      >
        Keep as variants
      </Button>
    {/if}
  {/snippet}
  <div class="picks">
    {#each talks.positions as position (position.role)}
      {@const { role, id, variant, changes } = position}
      {@const label = ROLE_LABELS[role]}
      {@const valued = talks.valued(position)}
      {@const saving = valued?.figures?.saving}
      <div class="field" role="group" aria-label={label}>
        <div class="line">
          <strong>{label}</strong>
          {#if saving && (saving.value >= 0 || !saving.proved)}
            <span class="figure">saves {estimateText(saving, answer.format)}</span>
          {:else if saving}
            <span class="figure">costs {answer.format.money(-saving.value)}</span>
          {/if}
        </div>
        <Select
          {label}
          value={id ?? null}
          options={optionsFor(position)}
          onchange={(picked) => counterpart.editBrief({ picks: { [role]: picked } })}
        />
        {#if id && !variant}<Warning text="Its variant was deleted. Pick another, or undo." />{/if}
        {#if valued?.fault}<Warning text={valued.fault} />{/if}
        {#each valued?.giveaways ?? [] as text (text)}<Warning {text} />{/each}
        {#if changes}
          <p class="small">
            {termSentences(changes, scenario.format).join(". ")}.
            {#if !id}<span class="muted">{why[role]}</span>{/if}
          </p>
        {/if}
        {#if valued?.solving}
          <div class="line small">
            <span class="muted">Finding its plan…</span>
            <Button look="quiet" onclick={() => valued.finish()}>Good enough</Button>
          </div>
        {/if}
      </div>
    {/each}
  </div>
  {#if talks.margin === undefined}
    <p class="muted small">Give its margin above, and positions are proposed.</p>
  {/if}
  {@render children?.()}
</Card>

<style>
  .picks {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
    align-items: start;
    gap: var(--space-3) var(--space-5);
  }
  .field {
    grid-template-columns: minmax(0, 1fr);
  }
  .field :global(select) {
    width: 100%;
    max-width: none;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0 var(--space-2);
  }
</style>
