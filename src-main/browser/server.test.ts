import { once } from "node:events";
import { type IncomingMessage, request, type RequestOptions } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { createEvents } from "#renderer/transport/events.ts";
import { connect } from "#renderer/transport/http-api.ts";
import type { AppEvent } from "#shared/api/api.ts";
import { encode, MAX_MESSAGE_LENGTH } from "#shared/api/wire.ts";
import { startBrowserHost } from "./server.ts";
import { builtPage, echoService, eventually } from "./testing/host-parts.ts";

const SCENARIO = { caseId: "c", variantId: null };
const never = () => new Promise<never>(() => undefined);

async function start() {
  const { service, call, emit } = echoService();
  const host = await startBrowserHost({ api: service, pageDir: builtPage(), port: 0 });
  onTestFinished(host.close);
  const { origin, hostname, port, searchParams } = new URL(host.url);
  const token = searchParams.get("token") ?? "";

  async function send(options: RequestOptions, body?: string) {
    const outgoing = request({ host: hostname, port, agent: false, ...options }).end(body);
    const [response] = (await once(outgoing, "response")) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }

  function post(headers = {}, body = encode({ method: "workspace.get", request: {} })) {
    const all = { Authorization: `Bearer ${token}`, ...headers };
    return send({ method: "POST", path: "/api/call", headers: all }, body);
  }

  function openTab(tabToken = token) {
    const heard: AppEvent[] = [];
    const api = connect(origin, tabToken, createEvents());
    api.subscribe((event) => heard.push(event));
    return { call: api.call, heard };
  }

  return { host, hostname, origin, token, call, emit, send, post, openTab };
}

describe("the page's files", () => {
  test("are served on the loopback address under a strict policy", async () => {
    const { hostname, send } = await start();
    const page = await send({ path: "/" });
    expect(hostname).toBe("127.0.0.1");
    expect(page).toMatchObject({ status: 200, text: "<title>Page</title>" });
    expect(page.headers["content-security-policy"]).toMatch(
      /^default-src 'none'; script-src 'self';/,
    );
    expect((await send({ path: "/assets/app.js" })).headers["content-type"]).toMatch(/javascript/);
  });

  test.each([
    "/../secret.js",
    "/..%2fsecret.js",
    "/%2e%2e/secret.js",
    "/..%5csecret.js",
    "/..%2fpage-secret.js",
    "/assets",
    "/index.html%00.js",
    "/%zz.js",
  ])("do not include %s", async (path) => {
    const { send } = await start();
    expect((await send({ path })).status).toBe(404);
  });
});

describe("a call is refused", () => {
  test.each([
    ["without a token", { Authorization: "" }, 401],
    ["with a wrong token", { Authorization: `Bearer ${"x".repeat(32)}` }, 401],
    ["under another host's name", { Host: "other.example" }, 403],
    ["from another site", { Origin: "https://other.example" }, 403],
    ["from another port", { Origin: "http://127.0.0.1:1" }, 403],
    ["from a sandboxed frame", { Origin: "null" }, 403],
    ["with an oversized body", { "Content-Length": MAX_MESSAGE_LENGTH + 1 }, 413],
    ["with a body of no stated length", { "Transfer-Encoding": "chunked" }, 411],
  ])("%s", async (_, headers, status) => {
    const { post, call, origin } = await start();
    expect((await post(headers)).status).toBe(status);
    expect(call).not.toHaveBeenCalled();
    expect((await post({ Origin: origin })).status).toBe(202);
  });

  test.each(["", "{", "[null]", encode({ method: 3 })])("with the body %j", async (body) => {
    const { post, call } = await start();
    expect((await post({}, body)).status).toBe(400);
    expect(call).not.toHaveBeenCalled();
  });

  test("with an earlier launch's token, and the tab says what to do", async () => {
    const [earlier, current] = [await start(), await start()];
    const reply = await current.openTab(earlier.token).call("workspace.get", {});
    expect(reply).toMatchObject({ failure: { message: expect.stringMatching(/earlier start/) } });
  });
});

describe("a tab", () => {
  test("sends and receives any text, and numbers that JSON would lose", async () => {
    const { openTab } = await start();
    const name = `</script>\n\u2028"'\\ 🧪 שלום ${"é".repeat(100_000)}`;
    const sent = { name, bound: -Infinity, gap: NaN };
    expect(await openTab().call("case.create", sent)).toEqual({ ok: true, value: sent });
  });

  test("sends and receives a file of 60 MB", async () => {
    const { openTab } = await start();
    const bytes = new Uint8Array(Buffer.alloc(60 * 2 ** 20, "00ff0a80c3", "hex"));
    const reply = await openTab().call("case.open", { file: { name: "big.xlsx", bytes } });
    const { file } = (reply as unknown as { value: { file: { bytes: Uint8Array } } }).value;
    expect(Buffer.compare(file.bytes, bytes)).toBe(0);
  });

  test("has its calls started in order, however long or many they are", async () => {
    const { openTab, call } = await start();
    const tab = openTab();
    const ids = Array.from({ length: 30 }, (_, index) => `${index}`);
    for (const caseId of ids) {
      call.mockImplementationOnce(never);
      void tab.call("case.update", { caseId, notes: "x".repeat(caseId === "0" ? 5e6 : 1) });
    }
    expect((await tab.call("case.get", { caseId: "last" })).ok).toBe(true);
    const started = call.mock.calls.map(([, sent]) => (sent as { caseId: string }).caseId);
    expect(started).toEqual([...ids, "last"]);
  });

  test("has lanes of its own, and hears their progress alone", async () => {
    const { openTab, call, emit } = await start();
    const [first, second] = [openTab(), openTab()];
    for (const tab of [first, second]) await tab.call("solve.answer", { ...SCENARIO, lane: "a" });
    const [lane = "", otherLane] = call.mock.calls.map(([, sent]) => (sent as never)["lane"]);
    expect(lane).not.toBe(otherLane);

    const progress = { seconds: 1, cost: null, bound: -Infinity };
    const event = { type: "progress", side: "baseline", progress } as const;
    const notice = { type: "notice", message: "For all" } as const;
    emit({ ...event, lane });
    emit(notice);
    await eventually(() => expect(first.heard).toEqual([{ ...event, lane: "a" }, notice]));
    await eventually(() => expect(second.heard).toEqual([notice]));
  });

  test("hears of another tab's action, without being moved to it", async () => {
    const { openTab, call } = await start();
    const [first, second] = [openTab(), openTab()];
    await second.call("workspace.get", {});
    const workspace = { cases: [], undo: "New case", redo: null };
    call.mockResolvedValueOnce({ ok: true, value: { workspace, focus: SCENARIO } });
    await first.call("case.create", { name: "A" });
    const event = { type: "workspace", acted: { workspace, focus: null } };
    await eventually(() => expect(second.heard).toEqual([event]));
    expect(first.heard).toEqual([]);
  });

  test("gives way to four newer ones, and its solves are cancelled", async () => {
    const { openTab, call } = await start();
    const oldest = openTab();
    await oldest.call("workspace.get", {});
    call.mockImplementationOnce(never);
    const solving = oldest.call("solve.answer", { ...SCENARIO, lane: "a" });
    await oldest.call("workspace.get", {});
    for (let count = 0; count < 4; count++) await openTab().call("workspace.get", {});
    expect(await solving).toMatchObject({ failure: { message: expect.stringMatching(/Reload/) } });
    expect(call).toHaveBeenCalledWith("lane.cancel", { lane: expect.stringMatching(/\/a$/) });
  });

  test("has its last edit stored after it has closed, but starts no solve", async () => {
    const { post, call } = await start();
    await post({}, encode({ method: "solve.answer", request: { ...SCENARIO, lane: "a" } }));
    await post({}, encode({ method: "case.update", request: { caseId: "c", notes: "Last" } }));
    expect(call.mock.calls).toEqual([["case.update", { caseId: "c", notes: "Last" }]]);
  });

  test("is told when the host stops, and its calls fail instead of hanging", async () => {
    const { host, openTab, call } = await start();
    const tab = openTab();
    const solve = Promise.withResolvers<never>();
    call.mockReturnValueOnce(solve.promise);
    const waiting = tab.call("workspace.get", {});
    await tab.call("workspace.get", {});
    const closed = host.close();
    // A cancelled solve answers just after its stream has ended.
    solve.reject(new Error("Cancelled"));
    await closed;
    const message = expect.stringMatching(/^Counteroffer has stopped/);
    expect(await waiting).toMatchObject({ ok: false, failure: { message } });
    expect(await tab.call("workspace.get", {})).toMatchObject({ ok: false, failure: { message } });
    expect(tab.heard).toEqual([{ type: "notice", message }]);
  });
});

test("a closing tab's last calls run in order, and each only once", async () => {
  const { send, token, call } = await start();
  const post = async (path: string, body: string) =>
    (await send({ method: "POST", path, headers: { Authorization: `Bearer ${token}` } }, body))
      .status;
  const edit = (id: number) => encode({ method: "preferences.set", request: { id } });
  await post("/api/call?tab=gone&id=1", edit(1));
  await post("/api/leave?tab=gone", [1, 2, 3].map((id) => `${id} ${edit(id)}`).join("\n"));
  await post("/api/call?tab=gone&id=2", edit(2));
  expect(await post("/api/leave?tab=gone", `4 ${edit(4)}\nno call`)).toBe(400);
  expect(call.mock.calls.map(([, request]) => request)).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
});
