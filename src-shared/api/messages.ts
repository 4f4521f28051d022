import type { Scenario, Workspace } from "../workspace.ts";

export type Nothing = Record<string, never>;

/** What an action returns: the workspace after it, and what it made or touched, if anything. */
export interface Acted {
  workspace: Workspace;
  focus: Scenario | null;
}

/** A file crosses the API by content, never by path. Each host has its own dialogs. */
export interface FileContent {
  name: string;
  bytes: Uint8Array;
}

/** Long work runs in a lane. A new call in a lane cancels the one before it. */
export interface InLane {
  lane: string;
}
