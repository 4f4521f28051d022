import type { FileContent } from "./messages.ts";
import type { WorkHandlers } from "./work-handlers.ts";
import type { FileHandlers } from "./file-handlers.ts";
import type { SolveHandlers } from "./solve-handlers.ts";
import type { AppEvent } from "./events.ts";

export type { Nothing, Acted, FileContent, InLane } from "./messages.ts";
export type { ExampleName, RowSplice, DeletedCase } from "./work-handlers.ts";
export type { Answer, Measured, RuleCost } from "./solve-handlers.ts";
export type { MenuCommand, AppEvent } from "./events.ts";

/** Every handler. */
export interface Handlers extends WorkHandlers, FileHandlers, SolveHandlers {}

export type Method = keyof Handlers;
export type RequestOf<M extends Method> = Parameters<Handlers[M]>[0];
export type ResponseOf<M extends Method> = ReturnType<Handlers[M]>;

export interface Failure {
  code: "invalid" | "missing" | "stale" | "cancelled" | "storage" | "solver" | "internal";
  message: string;
  /** One line a fault, each with its place. */
  details: string[];
}

/** Failures are plain data, because an error loses its fields on the way to the page. */
export type Reply<T> = { ok: true; value: T } | { ok: false; failure: Failure };

export interface Api {
  call<M extends Method>(method: M, request: RequestOf<M>): Promise<Reply<ResponseOf<M>>>;
  /** Returns a function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void;
}

/** What the page needs of its host, be that the Electron window or a browser tab. */
export interface Host extends Api {
  kind: "electron" | "browser";
  /** Extensions have no dot. Empty when the user cancels. */
  pickFiles(options: { extensions: string[]; multiple: boolean }): Promise<FileContent[]>;
  /** `false` when the user cancels. */
  saveFile(file: FileContent): Promise<boolean>;
  /**
   * Saves the page, as its print styles lay it out, under a suggested name without an extension.
   * `false` when the user cancels; a browser's print dialog does not tell, and gives `true`.
   */
  savePdf(name: string): Promise<boolean>;
}
