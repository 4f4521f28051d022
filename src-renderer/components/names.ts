/** At most `most` UTF-16 units long, which is how a stored name is measured. No letter is cut in two. */
export function shortened(name: string, most: number): string {
  if (name.length <= most) return name;
  return `${name.slice(0, most - 1).replace(/\p{Surrogate}$/u, "")}…`;
}

/** The name, with a number if it is taken. */
export function freeName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let number = 2; taken.includes(free); number++) free = `${name} (${number})`;
  return free;
}
