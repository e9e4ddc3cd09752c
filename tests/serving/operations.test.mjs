import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, truncateSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { assertSameBytes, operationsOf } from "./support/client.mjs";
import { LARGE_URL, put, Shop, STYLE_URL, styleOf } from "./support/shop.mjs";
import { beginHttp2, Connection, openHttp2, requestHead } from "./support/sockets.mjs";
import { until } from "./support/wait.mjs";

const CLEAN_EXIT = { code: 0, signal: null };

async function terminate(server) {
  server.process.signal("SIGTERM");
  await server.process.says(/Draining/);
}

test("health, readiness and metrics stand outside the context path", async (t) => {
  const server = await new Shop(t).buildAndServe({ flags: ["--context-path", "/shop"] });
  for (const path of ["/healthz", "/readyz", "/metrics"]) {
    const { status, headers } = await server.get(path);
    assert.deepEqual([status, headers["cache-control"]], [200, "no-store"], path);
    assert.equal(await server.status(`/shop${path}`), 404, path);
  }
});

test("metrics count requests and bytes, and take no label from a request", async (t) => {
  const shop = new Shop(t);
  const { url, size } = await shop.build();
  const server = await shop.serve();
  for (let count = 0; count < 3; count++) await server.get(url, { "accept-encoding": "gzip, identity;q=0" });
  for (let count = 0; count < 20; count++) await server.get(`/adf/unheard-of-${count}.js`);
  assert.equal(await server.metric('requests_total{route="partition",status="200"}'), 3);
  assert.equal(await server.metric('requests_total{route="other",status="404"}'), 20);
  assert.equal(await server.metric('response_body_bytes_total{encoding="gzip"}'), 3 * size.gzip);
  const text = String(await server.content("/metrics"));
  assert.doesNotMatch(text, /unheard/);
  for (const line of text.trimEnd().split("\n")) {
    assert.match(line, /^(# (HELP|TYPE) adfpack_\w+ .+|adfpack_\w+(\{\w+="\w+"(,\w+="\w+")*\})? \d+)$/);
  }
});

test("the access log gains a line a request, with no session id or query, and is complete at exit", async (t) => {
  const shop = new Shop(t);
  const log = join(shop.folder, "access.log");
  put(log, "earlier\n");
  const server = await shop.buildAndServe({ flags: ["--access-log", log] });
  await server.get(`${STYLE_URL};jsessionid=secret?token=secret`);
  for (let count = 0; count < 100; count++) await server.get("/missing");
  await terminate(server);
  assert.deepEqual(await server.process.ended(), CLEAN_EXIT);
  const [earlier, ...lines] = readFileSync(log, "utf8").trimEnd().split("\n");
  const [{ time, ...first }, ...rest] = lines.map((line) => JSON.parse(line));
  assert.equal(earlier, "earlier");
  assert.match(time, /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
  const bytes = styleOf(1).length;
  assert.deepEqual(first, { client: "127.0.0.1", method: "GET", path: STYLE_URL, status: 200, bytes, encoding: null });
  assert.equal(rest.filter(({ status }) => status === 404).length, 100);
});

test("the access log can be rotated by truncating it", async (t) => {
  const shop = new Shop(t);
  const log = join(shop.folder, "access.log");
  const server = await shop.buildAndServe({ flags: ["--access-log", log] });
  for (const path of ["/before", "/after"]) {
    truncateSync(log);
    await server.get(path);
    await until("the line is written", () => readFileSync(log, "utf8").endsWith("\n"));
    assert.equal(JSON.parse(readFileSync(log, "utf8")).path, path);
  }
});

test("an access log that cannot be written loses lines, counts them, and fails no request", async (t) => {
  const shop = new Shop(t);
  const flags = ["--access-log", join(shop.folder, "access.log")];
  const server = await shop.buildAndServe({ flags, limits: "trap '' XFSZ && ulimit -f 0" });
  assert.equal(await server.loadPage(), 1);
  await until("the lines are counted", async () => (await server.metric("dropped_log_lines_total")) >= 4);
});

test("SIGTERM closes resting connections, finishes a download in flight, and exits 0", async (t) => {
  const shop = new Shop(t);
  const large = shop.addLargeFile();
  const server = await shop.buildAndServe();
  const resting = await Connection.open(t, server.port);
  resting.send(requestHead(STYLE_URL));
  await resting.answered();
  const download = await Connection.open(t, server.port);
  await download.beginDownload(LARGE_URL);
  await terminate(server);
  await resting.closed();
  await assert.rejects(server.get("/healthz"), { code: "ECONNREFUSED" });
  assertSameBytes((await download.responses())[0].body, large);
  assert.deepEqual(await server.process.ended(), CLEAN_EXIT);
});

test("SIGTERM finishes an HTTP/2 download in flight that has a large window", async (t) => {
  const shop = new Shop(t);
  const large = shop.addLargeFile();
  const server = await shop.buildAndServe();
  const session = openHttp2(t, server.port, { initialWindowSize: 6 << 20 });
  session.on("connect", () => session.setLocalWindowSize(15 << 20));
  const { finish } = await beginHttp2(session, LARGE_URL);
  await terminate(server);
  await until("the server says goodbye", () => session.closed);
  assertSameBytes((await finish()).body, large);
  assert.deepEqual(await server.process.ended(), CLEAN_EXIT);
});

test("during --shutdown-delay it is healthy and serving but not ready, and a second SIGTERM ends it", async (t) => {
  const server = await new Shop(t).buildAndServe({ flags: ["--shutdown-delay", "3600"] });
  await terminate(server);
  assert.equal(await server.status("/readyz"), 503);
  assert.equal(await server.status("/healthz"), 200);
  assert.equal(await server.loadPage(), 1);
  server.process.signal("SIGTERM");
  assert.deepEqual(await server.process.ended(), { code: 1, signal: null });
});

test("with --operations-listen, health and metrics are on that port alone, and nothing else is", async (t) => {
  const server = await new Shop(t).buildAndServe({ flags: ["--operations-listen", "127.0.0.1:0"] });
  const operations = await operationsOf(server);
  for (const path of ["/healthz", "/readyz", "/metrics"]) {
    assert.deepEqual([await operations.status(path), await server.status(path)], [200, 404], path);
  }
  assert.deepEqual([await operations.status(STYLE_URL), await server.status(STYLE_URL)], [404, 200]);
});

test("requests that are refused unread are counted too", async (t) => {
  const server = await new Shop(t).buildAndServe();
  const heads = [
    "not HTTP\r\n\r\n",
    "GET / HTTP/1.1\r\n\r\n",
    requestHead("/", ...Array(100).fill("Via: proxy")),
    requestHead("/", `Cookie: ${"x".repeat(70 << 10)}`),
  ];
  for (const head of heads) {
    const connection = await Connection.open(t, server.port);
    connection.socket.end(head);
    await connection.closed();
  }
  await beginHttp2(openHttp2(t, server.port), "/", { cookie: "x".repeat(70 << 10) });
  const count = (status) => server.metric(`requests_total{route="other",status="${status}"}`);
  await until("all are counted", async () => (await count(400)) === 2 && (await count(431)) === 3);
});

/** A named pipe, at which a process waits until the other end is opened. */
function pipeIn(shop) {
  const path = join(shop.folder, "pipe");
  execFileSync("mkfifo", [path]);
  return path;
}

test("while it is starting, SIGHUP does not end it and SIGTERM does", async (t) => {
  const shop = new Shop(t);
  await shop.build();
  const config = pipeIn(shop);
  for (const signal of ["SIGHUP", "SIGTERM"]) {
    const child = shop.startServer({ flags: ["--config", config] });
    const writer = await open(config, "w");
    child.signal(signal);
    if (signal === "SIGTERM") assert.deepEqual(await child.ended(), CLEAN_EXIT);
    await writer.close();
    if (signal === "SIGHUP") await child.says(/Serving on/);
  }
});

test("SIGTERM ends it although nobody reads its access log", async (t) => {
  const shop = new Shop(t);
  const log = pipeIn(shop);
  const unread = await open(log, "r+");
  t.after(() => unread.close());
  const server = await shop.buildAndServe({ flags: ["--access-log", log] });
  // More than a pipe holds.
  for (let count = 0; count < 100; count++) await server.get(`/${"x".repeat(1000)}`);
  await terminate(server);
  assert.deepEqual(await server.process.ended(), CLEAN_EXIT);
});
