import type { Page } from "@playwright/test";

interface Clipboard {
  read(): Promise<string>;
  write(text: string): Promise<void>;
}

const outsideThePage = new WeakMap<Page, Clipboard>();

/** The window forbids its page to read the clipboard, so there a test asks the main process. */
export function useClipboard(page: Page, clipboard: Clipboard): void {
  outsideThePage.set(page, clipboard);
}

/** In a browser, the spec must ask for the clipboard's permissions. */
export function clipboardOf(page: Page): Clipboard {
  return (
    outsideThePage.get(page) ?? {
      read: () => page.evaluate(() => navigator.clipboard.readText()),
      write: (text) => page.evaluate((copied) => navigator.clipboard.writeText(copied), text),
    }
  );
}
