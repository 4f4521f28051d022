import { parse, stringify } from "devalue";
import type { AppEvent, Failure, FileContent, Reply } from "./api.ts";

/** The most that a host reads from the disk, or takes from the page, for one request. */
export const MAX_FILE_BYTES = 150 * 2 ** 20;
/** Bytes travel as base64, which is a third longer. */
export const MAX_MESSAGE_LENGTH = 210 * 2 ** 20;
export const TOO_LARGE = `Counteroffer reads at most ${MAX_FILE_BYTES / 2 ** 20} MB at a time.`;

/** One line of the stream from the browser host to a tab. */
export type StreamMessage =
  | { type: "hello"; tab: string }
  | { type: "reply"; id: number; reply: Reply<unknown> }
  | { type: "event"; event: AppEvent }
  | { type: "goodbye"; message: string };

/** What the Electron preload gives the page. Calls cross it encoded, as they cross HTTP. */
export interface Bridge {
  call(encodedCall: string): Promise<Reply<unknown>>;
  onEvent(listener: (event: AppEvent) => void): void;
  pickFiles(options: { extensions: string[]; multiple: boolean }): Promise<Reply<FileContent[]>>;
  saveFile(file: FileContent): Promise<Reply<boolean>>;
  savePdf(name: string): Promise<Reply<boolean>>;
}

/** One line of text. Unlike JSON it keeps bytes and `Infinity`; unlike a clone it reads proxies. */
export function encode(value: unknown): string {
  return stringify(value);
}

export function decode(text: string): unknown {
  return parse(text);
}

export function refusal(code: Failure["code"], message: string): Reply<never> {
  return { ok: false, failure: { code, message, details: [] } };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
