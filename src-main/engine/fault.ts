/**
 * A fault of the engine's own, which it can work around. The tests set `COUNTEROFFER_STRICT`, so
 * that no workaround hides one from them.
 */
export function reportFault(message: string): void {
  if (process.env.COUNTEROFFER_STRICT) throw new Error(message);
  console.error(`${message} Another method takes over.`);
}
