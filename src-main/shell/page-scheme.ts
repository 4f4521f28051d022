import type { Session } from "electron";
import { PAGE_HEADERS, readBundleFile } from "../browser/bundle.ts";
import type { Electron } from "./electron.ts";

// A scheme of our own, because a page loaded from file:// could read any file on the disk.
const SCHEME = "app";
export const PAGE_URL = `${SCHEME}://counteroffer/`;

/** By protocol and host, because the origin of a custom scheme's URL is "null". */
export function isOwnUrl(url: string): boolean {
  const parsed = URL.parse(url);
  return parsed !== null && `${parsed.protocol}//${parsed.host}/` === PAGE_URL;
}

/** Must run before the app is ready. */
export function registerPageScheme({ protocol }: Electron): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePage({ protocol }: Electron, pageDir: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = isOwnUrl(url) ? await readBundleFile(pageDir, new URL(url).pathname) : null;
    if (!file) return new Response(null, { status: 404, headers: PAGE_HEADERS });
    const headers = { ...PAGE_HEADERS, "Content-Type": file.contentType };
    return new Response(file.bytes, { headers });
  });
}

/** Electron grants every permission by default, and downloads spelling dictionaries. */
export function restrictSession(session: Session): void {
  const isAllowed = (permission: string): boolean => permission === "clipboard-sanitized-write";
  session.setPermissionRequestHandler((_page, permission, answer) => answer(isAllowed(permission)));
  session.setPermissionCheckHandler((_page, permission) => isAllowed(permission));
  session.setSpellCheckerLanguages([]);
}
