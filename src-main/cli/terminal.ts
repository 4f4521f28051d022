/** Names come from files, so control characters must not reach the terminal as commands. */
function asText(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

export function print(text: string): void {
  process.stdout.write(`${asText(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function printMessage(text: string): void {
  showStatus("");
  process.stderr.write(`${asText(text)}\n`);
}

/** One line that is rewritten in place. It is shown on a terminal only. */
export function showStatus(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY) stderr.write(`\r\u001b[K${asText(text).slice(0, (stderr.columns || 80) - 1)}`);
}

/** Output that is lost fails the command, unless its reader, such as `head`, has had enough. */
export function watchOutput(): void {
  // The command goes on in either case: it may still have a file to write.
  process.stderr.on("error", () => undefined);
  let lost: Error | undefined;
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") lost ??= error;
  });
  process.on("exit", () => {
    if (!lost) return;
    printMessage(`The output could not be written: ${lost.message}`);
    process.exitCode = 2;
  });
}
