import type { Api, AppEvent, Method, RequestOf, ResponseOf } from "#shared/api/api.ts";
import { quoted } from "#shared/case/check-cells.ts";
import { DEFAULT_SETTINGS, type SolverSettings } from "#shared/result.ts";
import { Pool, type PoolOptions } from "../jobs/pool.ts";
import { DataFolder } from "../store/data-folder.ts";
import { Store } from "../store/store.ts";
import { addWholeCase, readExample } from "./add-case.ts";
import { failureOf, malformed, Refusal } from "./failure.ts";
import type { Context, Handler } from "./handler.ts";
import { HANDLERS } from "./handlers/all.ts";
import { MOST_OPEN_IMPORTS, type OpenImport } from "./imports.ts";
import { Lanes } from "./lanes.ts";
import { Recent } from "./recent.ts";
import { Safekeeper } from "./safekeeper.ts";
import { Scenarios } from "./scenarios.ts";
import { Solves } from "./solves.ts";
import { Studies } from "./studies.ts";

export interface ServiceOptions extends Omit<PoolOptions, "onNotice"> {
  dataDir: string;
  settings?: SolverSettings;
  /** The SQL of each migration, where it is not to be read from the package. */
  migrations?: string[];
}

/** `call` takes anything: it checks the method and the request, and never rejects. */
export interface Service extends Api {
  /** Cancels the call in every lane. */
  cancelAll(): void;
  /** Cancels what is running. Every acknowledged action is on disk already. */
  close(): Promise<void>;
}

/** Throws a `StorageError`, whose message is for the user, if the data folder cannot be used. */
export function createService(options: ServiceOptions): Service {
  const { dataDir, migrations, settings = DEFAULT_SETTINGS, ...poolOptions } = options;
  const listeners = new Set<(event: AppEvent) => void>();
  const emit = (event: AppEvent): void => listeners.forEach((listener) => tell(listener, event));
  const onNotice = (message: string): void => emit({ type: "notice", message });
  const folder = new DataFolder(dataDir, migrations);
  const store = new Store(folder.db);
  const safekeeper = new Safekeeper(folder, { emit, onOpened: () => addFirstExample(store) });
  const pool = new Pool({ ...poolOptions, onNotice });
  const lanes = new Lanes();
  const solves = new Solves({ pool, results: store.results, settings, onNotice });
  const imports = new Recent<OpenImport>(MOST_OPEN_IMPORTS);
  const context: Context = {
    imports,
    store,
    safekeeper,
    pool,
    lanes,
    solves,
    studies: new Studies(pool),
    scenarios: new Scenarios(store),
    emit,
  };
  let closing: Promise<void> | undefined;

  return {
    async call(method, request) {
      try {
        if (closing) throw new Refusal("cancelled", "Counteroffer is closing.");
        const value = await safekeeper.whenReady(() => handle(context, method, request));
        return { ok: true, value };
      } catch (error) {
        return { ok: false, failure: failureOf(error) };
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    cancelAll: () => lanes.cancelAll(),
    close() {
      lanes.cancelAll();
      return (closing ??= pool.close().finally(() => safekeeper.close()));
    },
  };
}

function handle<M extends Method>(
  context: Context,
  method: M,
  request: RequestOf<M>,
): ResponseOf<M> | Promise<ResponseOf<M>> {
  if (typeof method !== "string" || !Object.hasOwn(HANDLERS, method))
    throw new Refusal("invalid", `There is no method ${quoted(method)}.`);
  const handler: Handler<M> = HANDLERS[method];
  const parsed = handler.request.safeParse(request);
  if (!parsed.success) throw malformed(parsed.error);
  return handler.run(context, parsed.data);
}

/** A listener that throws, such as that of a closed window, must not stop a solve or the others. */
function tell(listener: (event: AppEvent) => void, event: AppEvent): void {
  try {
    listener(event);
  } catch (error) {
    process.emitWarning(`An event was not delivered: ${String(error)}`);
  }
}

/** The app is of use without the example, so a failure only puts it off until the next start. */
function addFirstExample(store: Store): void {
  try {
    store.once("firstExample", (action) => addWholeCase(store, action, readExample("coatings")));
  } catch (error) {
    process.emitWarning(`The example was not added: ${String(error)}`);
  }
}
