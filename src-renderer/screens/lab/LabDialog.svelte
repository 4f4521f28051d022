<!-- @component The paper's models and ours, measured on one scenario. -->
<script lang="ts">
  import { describeStep, labRemarks } from "#shared/lab/tables.ts";
  import { LAB_MODELS, MODEL_NAMES } from "#shared/lab/types.ts";
  import Button from "#renderer/components/Button.svelte";
  import Dialog from "#renderer/components/Dialog.svelte";
  import NumberField from "#renderer/components/NumberField.svelte";
  import { lab } from "./lab.svelte.ts";
  import LabTable from "./LabTable.svelte";
  import SaveModel from "./SaveModel.svelte";

  const { value: report, progress, failure } = $derived(lab.run);
  const running = $derived(lab.run.state === "working");
  const canStart = $derived(lab.models.length > 0);

  function start(): false {
    if (canStart && !running) void lab.run.restart();
    return false;
  }
</script>

<Dialog title="Model lab" width={980} onsubmit={start} onclose={() => lab.close()}>
  <div class="row controls">
    <fieldset class="row" disabled={running}>
      <legend class="visually-hidden">Models</legend>
      {#each LAB_MODELS as model (model)}
        <label class="row">
          <input type="checkbox" value={model} bind:group={lab.models} />{MODEL_NAMES[model]}
        </label>
      {/each}
    </fieldset>
    <div class="row">
      <span class="muted">Time limit a solve</span>
      <NumberField
        label="Time limit a solve"
        value={lab.timeLimit}
        min={0.1}
        suffix="s"
        width="72px"
        disabled={running}
        onchange={(seconds) => (lab.timeLimit = seconds)}
      />
      <Button
        look={running ? "plain" : "primary"}
        disabled={!canStart}
        onclick={() => (running ? lab.run.stop() : start())}
      >
        {running ? "Stop" : "Run"}
      </Button>
    </div>
  </div>
  <div class="row controls">
    <p class="truncate"><bdi class="muted">{lab.caseName} /</bdi> <bdi>{lab.variantName}</bdi></p>
    <p class="row muted" role="status" aria-label="Lab status">
      {#if progress}
        {progress.done + 1} of {progress.total}: {describeStep(progress.step)}
        <progress value={progress.done} max={progress.total} aria-label="Steps done"></progress>
      {:else if report}
        {report.complete ? "Finished" : "Stopped"}
      {/if}
    </p>
  </div>
  {#if failure}
    <div class="bad" role="alert">
      <p>{failure.message}</p>
      {#each failure.details.slice(0, 5) as detail, position (position)}
        <p class="small">{detail}</p>
      {/each}
    </div>
  {/if}
  {#if report}
    <LabTable {report} step={progress?.step} />
    <div class="muted small">
      {#each labRemarks(report) as remark (remark)}<p>{remark}</p>{/each}
    </div>
  {:else if !failure}
    <p class="intro muted">
      Run solves this case with the models of Crama, Pascual and Torres and with ours, at gaps of 0,
      1 and 5%, and sets their sizes, times, costs and bounds side by side. It changes nothing in
      your case, and goes on if you close this dialog.
    </p>
  {/if}
  <SaveModel />
</Dialog>

<style>
  .controls {
    flex-wrap: wrap;
    justify-content: space-between;
  }
  fieldset {
    flex-wrap: wrap;
    gap: var(--space-4);
    margin: 0;
    padding: 0;
    border: 0;
  }
  label {
    gap: var(--space-1);
  }
  progress {
    width: 120px;
  }
  .intro {
    padding: var(--space-5) 15%;
    border-radius: var(--radius);
    background: var(--sunken);
    text-align: center;
  }
</style>
