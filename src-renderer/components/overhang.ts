/** How many pixels of a row would show below the last whole one, in a view `room` high. */
export function overhang(body: HTMLTableSectionElement, room: number): number {
  const top = body.rows[0]?.offsetTop ?? 0;
  // Offsets are rounded, so one pixel over still counts as whole.
  const cut = [...body.rows].find((row) => row.offsetTop + row.offsetHeight - top > room + 1);
  return cut && cut.offsetTop > top ? Math.max(0, room - (cut.offsetTop - top)) : 0;
}
