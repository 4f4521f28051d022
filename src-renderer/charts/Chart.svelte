<!--
@component A Chart.js chart that fills its box and follows the theme. Its type and plugins are
fixed when it mounts. Chart.js writes to `data`, so pass plain objects, never `$state` proxies.
-->
<script lang="ts" generics="Type extends ChartType, Point = DefaultDataPoint<Type>">
  import { Chart, type ChartData, type ChartOptions, type ChartType } from "chart.js";
  import type { DefaultDataPoint, Plugin } from "chart.js";
  import { onDestroy, untrack } from "svelte";
  import { applyChartTheme } from "./chart-theme.ts";

  interface Props {
    type: Type;
    data: ChartData<Type, Point>;
    options: ChartOptions<Type>;
    plugins?: Plugin<Type>[];
    /** What the chart shows, for screen readers. */
    label: string;
    /** A CSS length. */
    height?: string;
    /** Bind it to reach the chart itself. */
    chart?: Chart<Type, Point>;
  }

  let {
    type,
    data,
    options,
    plugins,
    label,
    height = "100%",
    chart = $bindable(),
  }: Props = $props();
  let canvas: HTMLCanvasElement;

  $effect(() => {
    applyChartTheme();
    const config = { data, options };
    untrack(() => {
      if (!chart) chart = new Chart(canvas, { type, plugins, ...config });
      else {
        Object.assign(chart, config);
        chart.update();
      }
    });
  });

  // A canvas does not redraw by itself when its font arrives.
  void document.fonts.ready.then(() => chart?.update());

  onDestroy(() => {
    chart?.destroy();
    chart = undefined;
  });
</script>

<div role="img" aria-label={label} style:height><canvas bind:this={canvas}></canvas></div>

<style>
  div {
    position: relative;
    min-width: 0;
    min-height: 0;
  }
  canvas {
    position: absolute;
  }
</style>
