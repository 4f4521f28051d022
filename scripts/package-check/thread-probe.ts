// Preloaded into the packed app. A solve outlives its partner's failure, so only this would tell.
import { writeSync } from "node:fs";
import { isMainThread, workerData } from "node:worker_threads";
import type { PartnerData } from "#main/jobs/partner-thread.ts";

const report = (role: string): void => void writeSync(2, `${role} runs ${process.argv[1]}\n`);

if (workerData) {
  const { port } = workerData as PartnerData;
  const post = port.postMessage.bind(port);
  port.postMessage = (terms: unknown) => {
    report("partner");
    post(terms);
  };
} else if (!isMainThread) report("worker");
