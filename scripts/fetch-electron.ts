// Electron's binary does not come with its npm package. `npm start` fetches it once, here, so that
// the app itself never makes an outside request. Without it the app opens in the browser.
import path from "node:path";
import { findElectronBinary, findElectronPackage, hasDisplay } from "#main/cli/electron-binary.ts";
import { runDownload } from "./download.ts";

const PATIENCE_MS = 8000;

const folder = findElectronPackage();
if (folder && hasDisplay() && !findElectronBinary(folder)) {
  console.log("Downloading Electron, once. To do without it, run `npm run serve`.");
  const failure = await runDownload(path.join(folder, "install.js"), PATIENCE_MS);
  if (failure !== null) console.error(`Electron could not be downloaded: ${failure}`);
}
