import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { exportModel } from "#main/engine/inspect.ts";
import type { Case } from "#shared/case/types.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import type { Outcome } from "./outcome.ts";

const { gap } = DEFAULT_SETTINGS;

interface Peer {
  name: string;
  command: string;
  argumentsFor(folder: string, seconds: number): string[];
  /** Each finds a figure in its log. */
  seconds: RegExp;
  cost: RegExp;
  bound: RegExp;
  isProved: RegExp;
}

/** Both run with their default options, and our gap. */
const PEERS: Peer[] = [
  {
    name: "SCIP",
    command: "scip",
    argumentsFor: (folder, seconds) =>
      [
        `set limits gap ${gap}`,
        `set limits time ${seconds}`,
        `read ${join(folder, "model.mps")}`,
        "optimize",
        "quit",
      ].flatMap((line) => ["-c", line]),
    seconds: /^Solving Time \(sec\)\s*: (\S+)/m,
    cost: /^Primal Bound\s*: (\S+)/m,
    bound: /^Dual Bound\s*: (\S+)/m,
    isProved: /^SCIP Status.*(optimal solution found|gap limit reached)/m,
  },
  {
    name: "HiGHS",
    command: "highs",
    argumentsFor: (folder, seconds) => [
      ...["--options_file", join(folder, "options"), "--time_limit", String(seconds)],
      join(folder, "model.mps"),
    ],
    seconds: /^\s+Timing\s+(\S+)/m,
    cost: /^\s+Primal bound\s+(\S+)/m,
    bound: /^\s+Dual bound\s+(\S+)/m,
    isProved: /^\s+Status\s+Optimal/m,
  },
];

/** The native solvers that are on the path. */
export function peersAtHand(): Peer[] {
  return PEERS.filter(({ command }) => spawnSync(command, ["--version"]).status === 0);
}

/** Gives them our own general model, one core each. Building and writing it is not counted. */
export async function solveByPeers(peers: Peer[], data: Case, seconds: number): Promise<Outcome[]> {
  if (peers.length === 0) return [];
  const folder = mkdtempSync(join(tmpdir(), "counteroffer-bench-"));
  try {
    writeFileSync(join(folder, "model.mps"), await exportModel(data, "auto", "mps"));
    writeFileSync(join(folder, "options"), `mip_rel_gap = ${gap}\n`);
    return await Promise.all(peers.map((peer) => run(peer, folder, seconds)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function run(peer: Peer, folder: string, seconds: number): Promise<Outcome> {
  const options = { cwd: folder, maxBuffer: 2 ** 26 };
  // HiGHS ends with a status of 1 when its time runs out.
  const { stdout } = await promisify(execFile)(
    peer.command,
    peer.argumentsFor(folder, seconds),
    options,
  ).catch((error: { stdout: string }) => error);
  const figure = (pattern: RegExp): number => Number(pattern.exec(stdout)?.[1]);
  if (Number.isNaN(figure(peer.seconds)))
    throw new Error(`${peer.name} gave no result:\n${stdout}`);
  const [cost, bound] = [figure(peer.cost), figure(peer.bound)];
  return {
    seconds: figure(peer.seconds),
    isProved: peer.isProved.test(stdout),
    cost: cost < 1e20 ? cost : Infinity,
    bound: bound > -1e20 ? bound : 0,
  };
}
