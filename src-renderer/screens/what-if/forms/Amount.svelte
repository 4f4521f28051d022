<!-- @component A captioned number that follows each keystroke, and may be empty. -->
<script lang="ts">
  import NumberField from "#renderer/components/NumberField.svelte";

  interface Props {
    label: string;
    value: number | undefined;
    percent?: boolean;
    help?: string;
    min?: number;
    max?: number;
    suffix?: string;
    placeholder?: string;
  }

  let { label, help, value = $bindable(), suffix, ...rest }: Props = $props();
  const set = (typed?: number): void => void (value = typed);
</script>

<label class="field" title={help}>
  <span class="muted small">{label}</span>
  <NumberField
    {label}
    {value}
    {...rest}
    suffix={rest.placeholder && value === undefined ? "" : suffix}
    width="136px"
    oninput={set}
    onchange={set}
    onclear={set}
  />
</label>
