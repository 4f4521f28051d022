import type { Page } from "@playwright/test";

/** The texts in which a figure is drawn to the left of the right-to-left name that it follows. */
export function reordered(page: Page) {
  return page.locator("main").evaluate((main) => {
    const faults = new Set<string>();
    const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    let name: { box: DOMRect; block: Element } | null = null;
    while (walker.nextNode()) {
      const node = walker.currentNode as Text;
      let block = node.parentElement ?? main;
      while (getComputedStyle(block).display === "inline") block = block.parentElement ?? main;
      for (const { 0: letter, index } of node.data.matchAll(/[\p{L}\d]/gu)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + letter.length);
        const box = range.getBoundingClientRect();
        const follows = name?.block === block && Math.abs(name.box.top - box.top) < 8;
        if (/\d/.test(letter) && follows && name && box.left < name.box.left)
          faults.add(block.textContent);
        name = /[\p{sc=Hebrew}\p{sc=Arabic}]/u.test(letter) ? { box, block } : null;
      }
    }
    return [...faults];
  });
}
