import { BarController, BarElement, CategoryScale, Chart, Filler, Legend } from "chart.js";
import { LinearScale, LineController, LineElement, PointElement, Tooltip } from "chart.js";
import annotation from "chartjs-plugin-annotation";
import { theme } from "../state/theme.svelte.ts";

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, Filler, Legend, Tooltip, annotation);

const { defaults } = Chart;
defaults.animation = false;
defaults.maintainAspectRatio = false;
defaults.locale = navigator.language;
defaults.font.family = getComputedStyle(document.documentElement).getPropertyValue("--font");
defaults.font.size = 11;
defaults.plugins.legend.display = false;

/** Sets every chart's colours. An effect that calls it runs again when the theme changes. */
export function applyChartTheme(): void {
  const [text, muted, line] = [
    theme.colour("--text"),
    theme.colour("--muted"),
    theme.colour("--line"),
  ];
  defaults.color = muted;
  defaults.borderColor = line;
  // A scale copies its defaults when it is configured, so these must be read late.
  defaults.set("scale", {
    ticks: { color: () => defaults.color },
    grid: { color: () => defaults.borderColor },
  });
  defaults.set("plugins.tooltip", {
    backgroundColor: theme.colour("--raised"),
    borderColor: theme.colour("--line-strong"),
    borderWidth: 1,
    titleColor: text,
    bodyColor: text,
    padding: 8,
    boxPadding: 4,
  });
}
