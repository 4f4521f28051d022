import { availableParallelism } from "node:os";
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import {
  annealForEver,
  type PartnerJob,
  type StartPartner,
} from "../engine/decomposition/partner.ts";
import type { Picks } from "../engine/decomposition/picks.ts";

export interface PartnerData {
  job: PartnerJob;
  port: MessagePort;
}

/** Lends a long solve a second core. The thread runs `workerFile` too, and ends with its parent. */
export function partnerIn(workerFile: URL): StartPartner | undefined {
  if (availableParallelism() < 2) return undefined;
  return (job) => {
    const { port1, port2: port } = new MessageChannel();
    const workerData: PartnerData = { job, port };
    // Should the partner fail, the solve still ends with a checked plan.
    const worker = new Worker(workerFile, { workerData, transferList: [port] }).on(
      "error",
      () => undefined,
    );
    return {
      take: () => receiveMessageOnPort(port1)?.message as Picks | undefined,
      stop() {
        port1.close();
        void worker.terminate();
      },
    };
  };
}

export function serveAsPartner({ job, port }: PartnerData): never {
  return annealForEver(job, (picks) => port.postMessage(picks));
}
