// Serves the app, and builds it again whenever a source file changes. Arguments go to `serve`.
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";

const PAGE_SOURCE = "src-renderer";
const SOURCES = [PAGE_SOURCE, "src-main", "src-shared"];
// An editor saves in several writes.
const SETTLE_MS = 200;

let server: ChildProcess | undefined;
let serverIsOutdated = true;
let timer: NodeJS.Timeout | undefined;

async function restartServer(): Promise<void> {
  if (server?.kill()) await once(server, "exit");
  server = spawn(process.execPath, ["bin/counteroffer.js", "serve", ...process.argv.slice(2)], {
    stdio: "inherit",
  });
}

async function rebuild(): Promise<void> {
  const { status } = spawnSync("npm run --silent build", { stdio: "inherit", shell: true });
  if (status !== 0) return console.log("The build failed. Waiting for a change.");
  if (!serverIsOutdated) return console.log("The page is built. Reload it.");
  serverIsOutdated = false;
  await restartServer();
}

let rebuilt = rebuild();
for (const folder of SOURCES) {
  watch(folder, { recursive: true }, (_event, file) => {
    if (file?.endsWith(".test.ts")) return;
    serverIsOutdated ||= folder !== PAGE_SOURCE;
    clearTimeout(timer);
    timer = setTimeout(() => (rebuilt = rebuilt.then(rebuild)), SETTLE_MS);
  });
}
