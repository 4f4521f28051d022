import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** The `electron` package's folder. It is absent where only the command line was installed. */
export function findElectronPackage(): string | null {
  try {
    return path.dirname(createRequire(import.meta.url).resolve("electron/package.json"));
  } catch {
    return null;
  }
}

/** Looks without importing the package, because importing it starts a download. */
export function findElectronBinary(folder = findElectronPackage()): string | null {
  if (folder === null || !existsSync(path.join(folder, "path.txt"))) return null;
  const binary = path.join(folder, "dist", readFileSync(path.join(folder, "path.txt"), "utf8"));
  return existsSync(binary) ? binary : null;
}

export function hasDisplay(): boolean {
  return (
    process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** An inherited `ELECTRON_RUN_AS_NODE`, as in an editor's terminal, would start no app. */
export function electronEnvironment(): Record<string, string> {
  const { ELECTRON_RUN_AS_NODE, ...others } = process.env;
  return others as Record<string, string>;
}
