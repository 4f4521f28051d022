/** A difference with its sign. One that `show` rounds to nothing gets none. */
export function signed(difference: number, show: (size: number) => string): string {
  const size = show(Math.abs(difference));
  return size === show(0) ? size : `${difference < 0 ? "−" : "+"}${size}`;
}
