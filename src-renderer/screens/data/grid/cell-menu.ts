import { countOf } from "#shared/format.ts";
import type { MenuEntry } from "#renderer/components/menu.ts";
import { shortcutText } from "#renderer/components/shortcut-text.ts";
import { toasts } from "#renderer/state/toasts.svelte.ts";
import type { Sheet } from "./sheet.svelte.ts";

/** A page may be refused the clipboard, while the keys always have it. */
async function withClipboard(key: string, use: (board: Clipboard) => Promise<void>): Promise<void> {
  try {
    await use(navigator.clipboard);
  } catch {
    toasts.notice(`The menu cannot reach the clipboard here. Press ${shortcutText(key)} instead.`);
  }
}

/** What a right click offers for the selected cells. */
export function cellMenu(sheet: Sheet): MenuEntry[] {
  const { column, rows, selection } = sheet;
  const { top, bottom } = selection.area;
  const stored = Math.min(bottom + 1, sheet.last.row) - top;
  const rowsText = (count: number): string => (count > 1 ? countOf(count, "row") : "row");
  const clipboard = (
    label: string,
    key: string,
    use: (board: Clipboard) => Promise<void>,
  ): MenuEntry => ({
    label,
    hint: shortcutText(key),
    run: () => withClipboard(key, use),
  });
  return [
    clipboard("Cut", "X", async (board) => {
      await board.writeText(sheet.copy());
      sheet.fill("", "Cut");
    }),
    clipboard("Copy", "C", (board) => board.writeText(sheet.copy())),
    clipboard("Paste", "V", async (board) => {
      const text = await board.readText();
      if (text) sheet.paste(text);
    }),
    "separator",
    {
      label: "Fill down",
      hint: shortcutText("D"),
      disabled: bottom === 0,
      run: () => sheet.fillDown(),
    },
    { label: "Clear", hint: "Delete", run: () => sheet.fill("", "Clear") },
    "separator",
    { label: `Insert ${rowsText(bottom - top + 1)} above`, run: () => sheet.insertRows() },
    { label: `Delete ${rowsText(stored)}`, disabled: stored === 0, run: () => sheet.deleteRows() },
    "separator",
    { label: "Sort rising", run: () => rows.show({ sort: { column, descending: false } }) },
    { label: "Sort falling", run: () => rows.show({ sort: { column, descending: true } }) },
  ];
}
