import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { extractAll } from "@electron/asar";
import { Arch, build, Platform } from "electron-builder";

/**
 * Has electron-builder validate its configuration and pack the app for Linux, round an empty file
 * in place of Electron. Returns the package's `resources` folder.
 */
export async function packWithoutElectron(folder: string): Promise<string> {
  const electronDist = path.join(folder, "no-electron");
  mkdirSync(electronDist);
  writeFileSync(path.join(electronDist, "electron"), "");
  await build({
    targets: Platform.LINUX.createTarget("dir", Arch.x64),
    publish: "never",
    config: {
      electronDist,
      directories: { output: folder },
      // An empty file has no fuses. They are dropped here, after the schema has checked them.
      afterPack: ({ packager }) => void Object.assign(packager.config, { electronFuses: null }),
    },
  });
  return path.join(folder, "linux-unpacked", "resources");
}

/** Electron shows the archive as a folder of the same name. This makes it one, for Node. */
export function openArchive(archive: string): void {
  extractAll(archive, `${archive}.open`);
  renameSync(archive, `${archive}.closed`);
  renameSync(`${archive}.open`, archive);
}
