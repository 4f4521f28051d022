import { readFile } from "node:fs/promises";
import path from "node:path";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // Menus and grids place themselves through style attributes, which can load nothing here.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

/** Sent with every response, by the browser host and by the Electron window's scheme. */
export const PAGE_HEADERS = {
  "Content-Security-Policy": POLICY.join("; "),
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

export interface BundleFile {
  bytes: Uint8Array<ArrayBuffer>;
  contentType: string;
}

/** The built page's file at a URL's path; `null` for all else, above all outside `pageDir`. */
export async function readBundleFile(pageDir: string, urlPath: string): Promise<BundleFile | null> {
  try {
    const file = path.join(pageDir, urlPath === "/" ? "index.html" : decodeURIComponent(urlPath));
    const contentType = CONTENT_TYPES[path.extname(file)];
    if (!contentType || !file.startsWith(path.join(pageDir, path.sep))) return null;
    return { bytes: await readFile(file), contentType };
  } catch {
    return null;
  }
}
