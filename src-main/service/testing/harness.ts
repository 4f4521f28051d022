import { onTestFinished } from "vitest";
import type { AppEvent, Failure, Method } from "#shared/api/api.ts";
import type { RequestOf, ResponseOf, RowSplice } from "#shared/api/api.ts";
import type { Change } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { tempFolder } from "#main/store/testing/temp-folder.ts";
import { createService, type ServiceOptions } from "../service.ts";

/** Alder costs 100 × 10 × 0.9 = 900, Birch 100 × 9.5 = 950, or 855 on Alder's terms. */
export const RESIN = {
  name: "Resin",
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 9.5 },
  ],
  discounts: [{ supplier: "Alder", from: 80, rate: 0.1 }],
};
export const MATCH: Change = { kind: "matchSupplier", supplier: "Birch" };

/** For tests that solve nothing, and so need not load the solver. */
const IDLE_WORKER = new URL("../../jobs/testing/scripted-worker.ts", import.meta.url);

export function jsonFile(content: unknown) {
  return { name: "case.json", bytes: new TextEncoder().encode(JSON.stringify(content)) };
}

/** A service on a real database in a temporary folder. */
export function startApp(options: Partial<ServiceOptions> = {}) {
  const dataDir = options.dataDir ?? tempFolder();
  const events: AppEvent[] = [];
  const start = () => {
    const started = createService({ workerFile: IDLE_WORKER, ...options, dataDir });
    started.subscribe((event) => events.push(event));
    return started;
  };
  let service = start();
  onTestFinished(() => service.close());

  async function call<M extends Method>(method: M, request: RequestOf<M>): Promise<ResponseOf<M>> {
    const reply = await service.call(method, request);
    if (!reply.ok) throw new Error(JSON.stringify(reply.failure));
    return reply.value;
  }
  const summary = async (caseId: string) =>
    required((await call("workspace.get", {})).cases.find(({ id }) => id === caseId));
  return {
    dataDir,
    events,
    call,
    summary,
    async refused(method: string, request: unknown): Promise<Failure> {
      const reply = await service.call(method as Method, request as never);
      if (reply.ok) throw new Error(`${method} succeeded.`);
      return reply.failure;
    },
    close: () => service.close(),
    async restart() {
      await service.close();
      service = start();
    },
    async open(content: object = RESIN): Promise<string> {
      return required((await call("case.open", { file: jsonFile(content) })).focus).caseId;
    },
    async addVariant(caseId: string, changes: Change[], parentId: string | null = null) {
      const { focus } = await call("variant.create", { caseId, parentId, name: "Ask", changes });
      return required(focus?.variantId);
    },
    async edit(caseId: string, ...splices: RowSplice[]) {
      const { revision } = await summary(caseId);
      return call("case.editRows", { caseId, revision, label: "Edit cell", splices });
    },
    data: async (caseId: string) => (await call("case.get", { caseId })).data,
  };
}

export type App = ReturnType<typeof startApp>;

/** All that the user can see, but for revisions, which never repeat. */
export async function everything(app: App) {
  const { cases } = await app.call("workspace.get", {});
  const open = cases.map(async ({ revision, ...rest }) => ({
    ...rest,
    data: await app.data(rest.id),
  }));
  return { open: await Promise.all(open), deleted: await app.call("case.listDeleted", {}) };
}
