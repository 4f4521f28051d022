import { readFile } from "node:fs/promises";
import type { App } from "../support/fixtures.ts";

/** The file that an item of an export menu saves. */
export async function exported(app: App, menu: string, item: string) {
  await app.page.getByRole("button", { name: menu, exact: true }).click();
  const name = await app.saveFile(() => app.page.getByRole("menuitem", { name: item }).click());
  return { name, bytes: await readFile(name) };
}
