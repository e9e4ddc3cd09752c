import assert from "node:assert/strict";
import { Agent } from "node:http";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { assertSameBytes, Client } from "./support/client.mjs";
import { LARGE_URL, Shop, STYLE_URL } from "./support/shop.mjs";
import { Connection, getHttp2, openHttp2, requestHead } from "./support/sockets.mjs";
import { until } from "./support/wait.mjs";

/** Past every deadline, so that only the limit under test can close a connection. */
const NEVER = "3600";
const PARTIAL_HEAD = `GET ${STYLE_URL} HTTP/1.1\r\nHost: shop\r\nCookie: `;

const timeouts = (head, idle) => ({ flags: ["--header-timeout", head, "--idle-timeout", idle] });
const cookie = (kibibytes) => `sso=${"x".repeat(kibibytes << 10)}`;

async function openStalled(t, server, count) {
  // One hook for all, since a thousand would be as many listeners.
  const connections = [];
  const cleanUps = [];
  t.after(() => cleanUps.forEach((cleanUp) => cleanUp()));
  while (connections.length < count) {
    connections.push(await Connection.open({ after: (cleanUp) => cleanUps.push(cleanUp) }, server.port));
    connections.at(-1).send(PARTIAL_HEAD);
  }
  return connections;
}

/** A client that holds one connection, and so is still heard when no other can be opened. */
async function regularOf(t, server) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  t.after(() => agent.destroy());
  const client = new Client(server.port, agent);
  await client.loadPage();
  return client;
}

test("an HTTP/1.1 head of 60 KiB is served, and one of 70 KiB or of over 100 fields gets 431", async (t) => {
  const server = await new Shop(t).buildAndServe();
  for (const [fields, status] of [
    [[`Cookie: ${cookie(60)}`], 200],
    [Array(100).fill("Via: proxy"), 431],
    [[`Cookie: ${cookie(70)}`], 431],
  ]) {
    const connection = await Connection.open(t, server.port);
    connection.send(requestHead(STYLE_URL, ...fields, "Connection: close"));
    assert.deepEqual(await connection.statuses(), [status], `${fields.join().length} bytes`);
  }
});

test("an HTTP/2 head of 60 KiB is served, and one of 70 KiB gets 431", async (t) => {
  const server = await new Shop(t).buildAndServe();
  const send = (size) => getHttp2(openHttp2(t, server.port), STYLE_URL, { cookie: cookie(size) });
  assert.equal((await send(60)).status, 200);
  assert.equal((await send(70)).status, 431);
});

test("--header-timeout closes connections that are silent, or never finish a head", async (t) => {
  const server = await new Shop(t).buildAndServe(timeouts("3", NEVER));
  const silent = await Connection.open(t, server.port);
  const [dripping] = await openStalled(t, server, 1);
  const reused = await Connection.open(t, server.port);
  reused.send(requestHead(STYLE_URL));
  await reused.answered();
  reused.send(PARTIAL_HEAD);
  const drip = setInterval(() => [dripping, reused].forEach((connection) => connection.send("x")), 100);
  t.after(() => clearInterval(drip));
  await Promise.all([silent, dripping, reused].map((connection) => connection.closed()));
  assert.equal(await server.metric("timed_out_connections_total"), 3);
});

test("--header-timeout spares a connection that is between requests, or waiting on a reader", async (t) => {
  const shop = new Shop(t);
  const large = shop.addLargeFile();
  const server = await shop.buildAndServe(timeouts("3", NEVER));
  const resting = await Connection.open(t, server.port);
  resting.send(requestHead(STYLE_URL));
  const reading = await Connection.open(t, server.port);
  await reading.beginDownload(LARGE_URL, "Connection: close");
  // A later connection's timeout shows that theirs has passed.
  await (await Connection.open(t, server.port)).closed();
  resting.send(requestHead(STYLE_URL, "Connection: close"));
  assert.deepEqual(await resting.statuses(), [200, 200]);
  assert.equal((await reading.responses())[0].body.length, large.length);
});

test("--idle-timeout closes resting connections of both protocols, and one whose reader has stopped", async (t) => {
  const shop = new Shop(t);
  const large = shop.addLargeFile();
  const server = await shop.buildAndServe(timeouts(NEVER, "2"));
  const resting = await Connection.open(t, server.port);
  resting.send(requestHead(STYLE_URL));
  const stopped = await Connection.open(t, server.port);
  await stopped.beginDownload(LARGE_URL);
  const session = openHttp2(t, server.port);
  await getHttp2(session, STYLE_URL);
  await until("all three time out", async () => (await server.metric("timed_out_connections_total")) >= 3);
  assert.deepEqual(await resting.statuses(), [200]);
  assert.ok((await stopped.responses())[0].body.length < large.length);
  await until("the HTTP/2 session ends", () => session.closed || session.destroyed);
});

test("--idle-timeout spares a reader that is slow and steady", async (t) => {
  const shop = new Shop(t);
  const large = shop.addLargeFile();
  const server = await shop.buildAndServe(timeouts(NEVER, "2"));
  const reading = await Connection.open(t, server.port);
  await reading.beginDownload(LARGE_URL, "Connection: close");
  // In a timeout's time, far less than the third of its buffer that the kernel waits for before it asks for more.
  for (let sip = 0; sip < 20; sip++) {
    await sleep(250);
    reading.socket.read(64 << 10);
  }
  assert.equal(await server.metric("timed_out_connections_total"), 0);
  assertSameBytes((await reading.responses())[0].body, large);
});

test("past --max-connections a client gets 503, until a connection closes", async (t) => {
  const server = await new Shop(t).buildAndServe({ flags: ["--max-connections", "5", "--header-timeout", NEVER] });
  const regular = await regularOf(t, server);
  const stalled = await openStalled(t, server, 4);
  const refusal = await server.get(STYLE_URL);
  assert.deepEqual([refusal.status, refusal.headers["retry-after"]], [503, "1"]);
  assert.equal(await regular.metric("refused_connections_total"), 1);
  stalled[0].socket.destroy();
  await until("there is room", async () => (await regular.metric("open_connections")) === 4);
  assert.equal(await server.status(STYLE_URL), 200);
});

test("pages load while 1,000 connections are stalled", async (t) => {
  const server = await new Shop(t).buildAndServe(timeouts(NEVER, NEVER));
  const stalled = await openStalled(t, server, 1000);
  for (let page = 0; page < 50; page++) assert.equal(await server.loadPage(), 1);
  assert.ok((await server.metric("open_connections")) > 1000);
  stalled.forEach(({ socket }) => socket.destroy());
  await until("they are all released", async () => (await server.metric("open_connections")) === 1);
});

test("out of file descriptors, it refuses newcomers, serves the rest, and then catches up with a deploy", async (t) => {
  const shop = new Shop(t);
  const server = await shop.buildAndServe({ ...timeouts(NEVER, NEVER), limits: "ulimit -n 48" });
  const regular = await regularOf(t, server);
  const stalled = await openStalled(t, server, 80);
  assert.deepEqual(await stalled.at(-1).statuses(), [503]);
  assert.equal(await regular.loadPage(), 1);
  await shop.deploy(2);
  await server.process.says(/Still serving the last good build|Reloaded/);
  stalled.forEach(({ socket }) => socket.destroy());
  await until("they are all released", async () => (await regular.metric("open_connections")) === 1);
  await server.servesVersion(2);
});
