import { availableParallelism } from "node:os";
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import { annealForEver, type PartnerJob as AnnealingJob } from "../engine/decomposition/partner.ts";
import { help } from "../engine/partner/help.ts";
import type { Channel, News, PartnerJob, StartPartner } from "../engine/partner/job.ts";

export interface PartnerData {
  job: PartnerJob | AnnealingJob;
  port: MessagePort;
}

function channelOn(port: MessagePort): Channel {
  return {
    take: () => receiveMessageOnPort(port)?.message as News | undefined,
    send: (news) => port.postMessage(news),
  };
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
      ...channelOn(port1),
      stop() {
        port1.close();
        void worker.terminate();
      },
    };
  };
}

/** Ends the thread when its work is done. */
export async function serveAsPartner({ job, port }: PartnerData): Promise<never> {
  if ("market" in job) annealForEver(job, (picks) => port.postMessage(picks));
  await help(job, channelOn(port));
  return process.exit();
}
