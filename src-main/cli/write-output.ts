import { statSync, type BigIntStats } from "node:fs";
import path from "node:path";
import { messageOf } from "#shared/api/wire.ts";
import type { ExportOrder } from "../files/export/write-export.ts";
import { runExport } from "../jobs/export-task.ts";
import { replaceFile } from "../shell/disk.ts";
import { BadInput } from "./bad-input.ts";

/** In big integers, since two files on Windows may differ only past a number's digits. */
export function statOf(file: string): BigIntStats | null {
  try {
    return statSync(file, { bigint: true });
  } catch {
    return null;
  }
}

function isSame(one: string, other: string): boolean {
  const [a, b] = [statOf(one), statOf(other)];
  return a !== null && a.ino === b?.ino && a.dev === b.dev;
}

export function extensionOf(file: string): string {
  return path.extname(file).toLowerCase();
}

/** Refuses a bad `--out` before any work is done, and above all one that would replace an input. */
export function checkOutput(out: string, extensions: string[], inputs: string[] = []): void {
  const refusal = (cause: string): BadInput => new BadInput([`--out ${out}: ${cause}`]);
  if (!extensions.includes(extensionOf(out)))
    throw refusal(`The name must end in ${extensions.join(" or ")}.`);
  if (!statOf(path.dirname(out))?.isDirectory()) throw refusal("There is no such folder.");
  const earlier = statOf(out);
  if (earlier?.isDirectory()) throw refusal("This is a folder, not a file.");
  // A folder is read with every spreadsheet in it.
  const holders = extensionOf(out) === ".xlsx" ? [out, path.dirname(out)] : [out];
  if (earlier && inputs.some((input) => holders.some((holder) => isSame(input, holder))))
    throw refusal("This file is being read. Choose another name.");
}

export async function saveBytes(out: string, bytes: Uint8Array): Promise<void> {
  try {
    await replaceFile(out, bytes);
  } catch (error) {
    throw new BadInput([messageOf(error)]);
  }
}

export async function saveWorkbook(out: string, order: ExportOrder): Promise<void> {
  const exported = await runExport(order);
  if ("fault" in exported) throw new BadInput([`--out ${out}: ${exported.fault}`]);
  await saveBytes(out, exported.file.bytes);
}
