const format = new Intl.DateTimeFormat(navigator.language, {
  dateStyle: "medium",
  timeStyle: "short",
});

/** A stored moment, as the user's clock showed it. */
export function timeText(moment: string): string {
  return format.format(Date.parse(moment));
}
