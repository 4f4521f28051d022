import { expect, type Page } from "@playwright/test";

/** Reloads the page, and from then on lists its requests, and each broken rule or other error. */
export async function watch(page: Page) {
  const requests: string[] = [];
  const faults: string[] = [];
  await page.getByRole("tablist").waitFor();
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective }) =>
      console.error(`Broke ${effectiveDirective}`),
    ),
  );
  await page.reload();
  await page.getByRole("tablist").waitFor();
  page.context().on("request", (request) => requests.push(request.url()));
  page.on("websocket", (socket) => requests.push(socket.url()));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.reload();
  await page.getByRole("tablist").waitFor();
  return { requests, faults };
}

export async function expectPrivate(
  page: Page,
  { requests, faults }: Awaited<ReturnType<typeof watch>>,
) {
  const own = await page.evaluate(() => `${location.protocol}//${location.host}/`);
  expect(requests).toContain(own);
  expect(requests.filter((url) => !url.replace(/^blob:/, "").startsWith(own))).toEqual([]);
  expect(faults).toEqual([]);
}
