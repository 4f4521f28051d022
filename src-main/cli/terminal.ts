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
