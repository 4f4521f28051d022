<!-- @component How far the selected scenario's figures can be trusted. The frame shows it on every tab. -->
<script lang="ts">
  import Check from "@lucide/svelte/icons/check";
  import Hourglass from "@lucide/svelte/icons/hourglass";
  import TriangleAlert from "@lucide/svelte/icons/triangle-alert";
  import type { ComponentProps } from "svelte";
  import { answer } from "../state/answer.svelte.ts";
  import { scenario } from "../state/scenario.svelte.ts";
  import Badge from "./Badge.svelte";
  import Button from "./Button.svelte";

  type Status = Omit<ComponentProps<typeof Badge>, "children"> & { text: string };

  const alert = (tone: "warn" | "bad", text: string): Status => ({
    tone,
    icon: TriangleAlert,
    text,
  });

  const status = $derived.by((): Status => {
    if (!scenario.baseline) return alert("warn", "Data incomplete");
    if (!scenario.case) return alert("warn", "A change no longer applies");
    if (answer.failure) return alert("bad", "Not solved");
    const { result, solved } = answer;
    if (answer.solving && !answer.outdated) return { icon: Hourglass, text: "Searching on…" };
    if (answer.outdated && scenario.editingLarge)
      return { icon: Hourglass, text: "Solves when you leave Data" };
    if (answer.outdated || !result)
      return { icon: Hourglass, text: result ? "Out of date, solving…" : "Solving…" };
    if (result.status === "infeasible") return alert("bad", "No plan");
    if (result.status === "unknown") return alert("warn", "Stopped without a plan");
    if (result.status === "feasible") return alert("warn", "Not proved best");
    if (solved?.baseline.status === "feasible") return alert("warn", "Baseline not proved best");
    if (solved?.world?.result.status === "feasible")
      return alert("warn", "No deal not proved best");
    return { tone: "good", icon: Check, text: "Proved best" };
  });
  const canImprove = $derived(
    !answer.solving &&
      !scenario.editingLarge &&
      !answer.outdated &&
      [answer.result, answer.solved?.baseline, answer.solved?.world?.result].some(
        (one) => one?.status === "feasible",
      ),
  );
</script>

<span role="status" aria-label="Plan status">
  <Badge tone={status.tone} icon={status.icon}>{status.text}</Badge>
</span>

{#if canImprove}<Button onclick={() => answer.solve({ improve: true })}>Search on</Button>{/if}

<style>
  span {
    display: flex;
  }
</style>
