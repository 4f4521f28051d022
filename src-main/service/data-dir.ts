import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

export interface Platform {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  home: string;
}

/**
 * The folder that holds the database: the `--data-dir` flag's value, else `COUNTEROFFER_DATA_DIR`,
 * else a subfolder of Electron's own folder, so that the window and the browser share their cases.
 */
export function resolveDataDir(
  flag?: string,
  system: Platform = { platform: process.platform, env: process.env, home: homedir() },
): string {
  const chosen = flag || system.env.COUNTEROFFER_DATA_DIR;
  return chosen ? resolve(chosen) : join(applicationData(system), "Counteroffer", "data");
}

function applicationData({ platform, env, home }: Platform): string {
  if (platform === "win32") return env.APPDATA || join(home, "AppData", "Roaming");
  if (platform === "darwin") return join(home, "Library", "Application Support");
  const configured = env.XDG_CONFIG_HOME;
  return configured && isAbsolute(configured) ? configured : join(home, ".config");
}
