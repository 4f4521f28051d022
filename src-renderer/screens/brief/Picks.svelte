<!-- @component The variant for each role, or what the analysis proposes for it. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { ROLE_LABELS, type Role } from "#shared/brief/brief.ts";
  import Button from "#renderer/components/Button.svelte";
  import Card from "#renderer/components/Card.svelte";
  import type { Option } from "#renderer/components/option.ts";
  import Select from "#renderer/components/Select.svelte";
  import { scenario } from "#renderer/state/scenario.svelte.ts";
  import { counterpart } from "#renderer/state/counterpart.svelte.ts";
  import type { Picked } from "./picked.svelte.ts";
  import { pickOf, type Proposal } from "./propose.ts";
  import Warning from "./Warning.svelte";

  interface Props {
    picks: Picked[];
    proposals: Partial<Record<Role, Proposal>>;
    /** Whether more proposals may still come. */
    working: boolean;
    /** What the proposals rest on. */
    children: Snippet;
  }

  let { picks, proposals, working, children }: Props = $props();
  const open = $derived(
    picks.filter(({ variant, role }) => !variant && proposals[role]).map(({ role }) => role),
  );
  const isAwaited = $derived(
    working && picks.some(({ variant, role }) => !variant && !proposals[role]),
  );
  let busy = $state(false);

  function optionsFor({ id, variant }: Picked): Option<string | null>[] {
    return [
      { value: null, label: "Not picked" },
      ...(id !== undefined && !variant ? [{ value: id, label: "A deleted variant" }] : []),
      ...(scenario.summary?.variants ?? []).map(({ id, name }) => ({ value: id, label: name })),
    ];
  }

  async function accept(roles: Role[]): Promise<void> {
    const made = roles.flatMap((role) => {
      const proposal = proposals[role];
      return proposal
        ? [[role, pickOf(counterpart.name, role, proposal, scenario.variant?.id ?? null)]]
        : [];
    });
    busy = true;
    await counterpart.editBrief({ picks: Object.fromEntries(made) });
    busy = false;
  }
</script>

<Card title="Your positions">
  {#snippet actions()}
    {#if open.length > 1}<Button
        look="primary"
        disabled={busy || isAwaited}
        onclick={() => accept(open)}
      >
        Use all proposed
      </Button>{/if}
  {/snippet}
  <div class="picks">
    {#each picks as pick (pick.role)}
      {@const label = ROLE_LABELS[pick.role]}
      {@const proposal = proposals[pick.role]}
      <div class="field" role="group" aria-label={label}>
        <span class="muted small">{label}</span>
        <Select
          {label}
          value={pick.id ?? null}
          options={optionsFor(pick)}
          onchange={(id) => counterpart.editBrief({ picks: { [pick.role]: id } })}
        />
        {#if pick.fault}<Warning text={pick.fault} />{/if}
        {#each pick.giveaways as text (text)}<Warning {text} />{/each}
        {#if pick.solving}
          <div class="line small">
            <span class="muted">Finding its plan…</span>
            <Button look="quiet" onclick={() => pick.goodEnough()}>Good enough</Button>
          </div>
        {:else if proposal && !pick.variant}
          <div class="line small">
            <p>
              Proposed: <strong>{proposal.what}.</strong> <span class="muted">{proposal.why}</span>
            </p>
            <Button
              disabled={busy}
              aria-label="Use the proposed {label.toLowerCase()}"
              onclick={() => accept([pick.role])}
            >
              Use
            </Button>
          </div>
        {/if}
      </div>
    {/each}
  </div>
  {@render children()}
</Card>

<style>
  .picks {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
    align-items: start;
    gap: var(--space-3);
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
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
</style>
