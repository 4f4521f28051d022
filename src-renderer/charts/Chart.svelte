<!--
@component A Chart.js chart that fills its box and follows the theme. Its type and plugins are
fixed when it mounts. Chart.js writes to `data`, so pass plain objects, never `$state` proxies.
Its card saves it as PNG.
-->
<script lang="ts" generics="Type extends ChartType, Point = DefaultDataPoint<Type>">
  import { Chart, type ChartData, type ChartOptions, type ChartType } from "chart.js";
  import type { DefaultDataPoint, Plugin } from "chart.js";
  import { onDestroy, untrack } from "svelte";
  import { required } from "#shared/collections.ts";
  import { offerExport } from "../components/card-exports.svelte.ts";
  import { chartPng, PIXEL_RATIO, type LegendEntry } from "../export/chart-png.ts";
  import { applyChartTheme } from "./chart-theme.ts";

  interface Props {
    type: Type;
    data: ChartData<Type, Point>;
    options: ChartOptions<Type>;
    plugins?: Plugin<Type>[];
    /** What the chart shows, for screen readers. */
    label: string;
    /** For the saved picture. Without it, each dataset that has a label is listed. */
    legend?: LegendEntry[];
    /** For the saved picture, in place of the card's title. */
    title?: string;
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
    legend,
    title,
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

  function drawAt(devicePixelRatio: number | undefined): void {
    const drawn = required(chart);
    Object.assign(drawn, { options: { ...options, devicePixelRatio } });
    drawn.update();
    drawn.resize();
  }

  offerExport({
    extension: "png",
    bytes(heading) {
      const labelled = data.datasets.flatMap(({ label, borderColor, backgroundColor }) =>
        label ? [{ label, colour: String(backgroundColor ?? borderColor) }] : [],
      );
      drawAt(PIXEL_RATIO);
      const png = chartPng({
        ...heading,
        ...(title && { title }),
        plot: canvas,
        legend: legend ?? labelled,
      });
      drawAt(undefined);
      return png;
    },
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
