/**
 * Resolves when the process is asked to stop. The handlers stay, because Ctrl+C arrives twice
 * where the launcher handed over: from the terminal, and passed on.
 */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}
