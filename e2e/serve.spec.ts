import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { readAddress } from "./support/browser-session.ts";
import { expect, runCli, test } from "./support/fixtures.ts";
import { LAUNCHER } from "./support/session.ts";

test.skip(({ host }) => host !== "browser", "These start the browser host themselves.");

for (const signal of ["SIGINT", "SIGTERM"] as const)
  test(`without a display the app is served instead, until ${signal}`, async ({ page, app }) => {
    test.skip(process.platform !== "linux", "Elsewhere there is always a display.");
    await app.stop();
    const env = { ...process.env, DISPLAY: "", WAYLAND_DISPLAY: "" };
    const served = spawn(process.execPath, [LAUNCHER, "--data-dir", app.dataDir], { env });
    const exited = once(served, "exit");
    const said = text(served.stderr);
    try {
      await page.goto(await readAddress(served.stdout));
      await expect(page.getByRole("button", { name: "Add a case" })).toBeVisible();
    } finally {
      served.kill(signal);
    }
    expect(await exited).toEqual([0, null]);
    expect(await said).toMatch(/^The window cannot open: there is no display/m);
    // SQLite removes its log when it is closed in good order.
    expect(readdirSync(app.dataDir).filter((name) => name.endsWith("-wal"))).toEqual([]);
  });

test("a taken or impossible port, and an unusable folder, get a plain message", async ({ app }) => {
  const { port } = new URL(app.page.url());
  const [folder, file] = [`${app.folder}/other`, `${app.folder}/file`];
  writeFileSync(file, "");
  for (const [args, message] of [
    [["--data-dir", folder, "--port", port], `Port ${port} is in use`],
    [["--data-dir", folder, "--port", "70000"], "from 0 to 65535"],
    [["--data-dir", file], file],
  ] as const) {
    const { status, stderr } = runCli("serve", "--no-open", ...args);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
  }
});
