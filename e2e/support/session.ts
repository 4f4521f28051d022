import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const LAUNCHER = fileURLToPath(new URL("../../bin/counteroffer.js", import.meta.url));

/** What a test adds to the app's environment. */
export type Environment = Record<string, string>;

export type Action = () => Promise<unknown>;

/** One run of the app, from launch to exit, in either host. */
export interface Session {
  page: Page;
  /** Does what opens the file dialog, and picks these files in it. */
  pickFiles(files: string[], action: Action): Promise<void>;
  /** Does what saves a file, puts it in the folder under its suggested name, and returns its path. */
  saveFile(folder: string, action: Action): Promise<string>;
  stop(): Promise<void>;
}
