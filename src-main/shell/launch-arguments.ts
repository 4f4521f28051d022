import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { resolveDataDir } from "../service/data-dir.ts";

export interface LaunchArguments {
  dataDir: string;
  /** Absolute, because a second instance hands them to a first that runs in another folder. */
  files: string[];
}

export function readLaunchArguments(launch: {
  argv: string[];
  defaultApp?: boolean;
}): LaunchArguments {
  const { values, positionals } = parseArgs({
    args: launch.argv.slice(1),
    options: { "data-dir": { type: "string" } },
    // Chromium's own switches come on the same command line.
    strict: false,
  });
  const flag = values["data-dir"];
  return {
    dataDir: resolveDataDir(typeof flag === "string" ? flag : undefined),
    // Unpackaged, the first argument is the app's own folder. Linux desktops may pass URLs.
    files: positionals
      .slice(launch.defaultApp ? 1 : 0)
      .map((file) => (file.startsWith("file:///") ? fileURLToPath(file) : path.resolve(file))),
  };
}
