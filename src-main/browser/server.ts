import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Api } from "#shared/api/api.ts";
import { MAX_MESSAGE_LENGTH, TOO_LARGE } from "#shared/api/wire.ts";
import { PAGE_HEADERS, readBundleFile } from "./bundle.ts";
import { readCall, readLastCalls, UNREADABLE_CALL } from "./read-call.ts";
import { Tabs } from "./tabs.ts";

const LOOPBACK = "127.0.0.1";
const WRONG_TOKEN =
  "This address is incomplete, or from an earlier start of Counteroffer. " +
  "Open the address that Counteroffer showed when it started.";

export interface BrowserHost {
  /** The page's address, with this launch's token. */
  url: string;
  close(): Promise<void>;
}

interface Site {
  origin: URL;
  token: string;
  pageDir: string;
  tabs: Tabs;
}

function begin(response: ServerResponse, status: number, type = "text/plain; charset=utf-8"): void {
  response.writeHead(status, { ...PAGE_HEADERS, "Content-Type": type });
}

function say(response: ServerResponse, status: number, message: string): void {
  begin(response, status);
  response.end(message);
}

function carriesToken(request: IncomingMessage, token: string): boolean {
  const given = Buffer.from(request.headers.authorization ?? "");
  const expected = Buffer.from(`Bearer ${token}`);
  return given.length === expected.length && timingSafeEqual(given, expected);
}

async function takeCall(
  { tabs }: Site,
  { pathname, searchParams: query }: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  // Node reads no more than the stated length, so checking that bounds the body.
  const length = request.headers["content-length"];
  if (length === undefined) return say(response, 411, "The request must state its length.");
  if (Number(length) > MAX_MESSAGE_LENGTH) return say(response, 413, TOO_LARGE);
  const [tab, body] = [query.get("tab") ?? "", await text(request)];
  const read = pathname === "/api/leave" ? readLastCalls(body) : readCall(body);
  if (!read) return say(response, 400, UNREADABLE_CALL);
  if (read instanceof Map) tabs.leave(tab, read);
  else tabs.start(tab, Number(query.get("id")), read);
  say(response, 202, "");
}

async function route(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { origin } = site;
  // Another site can point a name of its own at 127.0.0.1, but cannot make a browser lie here.
  if (request.headers.host !== origin.host)
    return say(response, 403, `Counteroffer answers only at ${origin.origin}.`);
  if ((request.headers.origin ?? origin.origin) !== origin.origin)
    return say(response, 403, "Counteroffer answers only its own page.");

  const url = new URL(request.url ?? "/", origin);
  const { pathname } = url;
  if (request.method === "GET") {
    // The page's files hold no data of the user's, so they need no token.
    const file = await readBundleFile(site.pageDir, pathname);
    if (!file) return say(response, 404, "There is no such page.");
    begin(response, 200, file.contentType);
    return void response.end(file.bytes);
  }

  if (request.method !== "POST") return say(response, 405, "Only GET and POST are answered.");
  if (!carriesToken(request, site.token)) return say(response, 401, WRONG_TOKEN);
  if (pathname === "/api/call" || pathname === "/api/leave")
    return takeCall(site, url, request, response);
  if (pathname !== "/api/stream") return say(response, 404, "There is no such page.");
  begin(response, 200, "application/x-ndjson");
  site.tabs.open(response);
}

/** Serves the built page and the API to this computer alone. Port 0 takes a free one. */
export async function startBrowserHost(options: {
  api: Api;
  pageDir: string;
  port: number;
}): Promise<BrowserHost> {
  const server = createServer();
  await once(server.listen(options.port, LOOPBACK), "listening");
  const site: Site = {
    origin: new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}`),
    token: randomBytes(24).toString("base64url"),
    pageDir: options.pageDir,
    tabs: new Tabs(options.api),
  };
  server.on("request", (request, response) => {
    route(site, request, response).catch(() => say(response, 400, UNREADABLE_CALL));
  });
  return {
    url: `${site.origin.href}?token=${site.token}`,
    async close() {
      site.tabs.close();
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
