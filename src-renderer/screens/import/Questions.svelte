<!-- @component The questions, with one answer for all that are alike. -->
<script lang="ts">
  import type { Place, Question } from "#shared/import/preview.ts";
  import Select from "#renderer/components/Select.svelte";
  import { alikeQuestions } from "./alike.ts";
  import QuestionField from "./QuestionField.svelte";
  import type { Reading } from "./reading.svelte.ts";
  import RemarkItem from "./RemarkItem.svelte";

  interface Props {
    questions: Question[];
    reading: Reading;
    onshow(place: Place): void;
  }

  let { questions, reading, onshow }: Props = $props();
  const alike = $derived(alikeQuestions(questions));
</script>

<ul aria-label="Questions">
  {#each questions as question (question.id)}
    {@const group = alike.get(question.id)}
    <RemarkItem remark={question} tone={question.answer ? undefined : "warn"} {onshow}>
      <QuestionField {question} onanswer={(text) => reading.answer(question.id, text)} />
      {#if group}
        {@const label = `Answer all ${group.ids.length} like this`}
        <div>
          <Select
            {label}
            value={null}
            options={[{ value: null, label: `${label}…` }, ...group.options]}
            onchange={(chosen) => chosen !== null && reading.answerAll(group.ids, chosen)}
          />
        </div>
      {/if}
    </RemarkItem>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  div {
    margin-top: var(--space-2);
  }
</style>
