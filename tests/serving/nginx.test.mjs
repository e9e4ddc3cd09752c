import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { assertSameBytes, decoded } from "./support/client.mjs";
import { Load } from "./support/load.mjs";
import { startNginx } from "./support/nginx.mjs";
import { seededScript } from "../support/seeded.mjs";
import { Shop, STYLE_URL, styleOf } from "./support/shop.mjs";
import { startUpstream } from "./support/upstream.mjs";

const IMMUTABLE = "public, max-age=31536000, immutable";

/** Has what no build can hold, and nothing else. */
let application;
before(async () => {
  application = await startUpstream(({ method, url, headers, body }) =>
    /^\/(faces|adf\/jsLibs|afr\/blank)/.test(url)
      ? { body: `${method} ${url} ${headers.host} ${body}` }
      : { status: 404 },
  );
});
after(() => application.stop());

const serveStatically = (shop) =>
  startNginx(shop, "nginx-static.conf", { "/srv/shop/dist": shop.dist, "127.0.0.1:7001": application.address });

const balance = (shop, [first, second]) =>
  startNginx(shop, "nginx-replicas.conf", {
    "127.0.0.1:7001": application.address,
    "127.0.0.1:8081": `127.0.0.1:${first.port}`,
    "127.0.0.1:8082": `127.0.0.1:${second.port}`,
  });

async function assertNothingPrivate(nginx, shop, url) {
  const stored = `/store/${readdirSync(join(shop.dist, "store"))[0]}`;
  for (const file of ["/manifest.json", stored, "/.adfpack/files", `${url}.map`]) {
    assert.ok(existsSync(join(shop.dist, file)), file);
    const disguised = [`/adf/..${file}`, `/adf/%2e%2e${file}`, `/${file}`, file.replace(/\.(?=\w+$)/, "%2E")];
    for (const path of [file, ...disguised, `${file};jsessionid=1.js`, `${file};jsessionid=/../other.js`]) {
      assert.equal(await nginx.status(path), 404, path);
    }
  }
  for (const path of ["/", "/adf/partition/", "/metrics", "/adf/../metrics", "/healthz", "/readyz"]) {
    assert.equal(await nginx.status(path), 404, path);
  }
}

test("nginx serves a DIST with the bytes, types and caching of adfpack serve", async (t) => {
  const shop = new Shop(t);
  shop.setVersion(1, seededScript("order", 50));
  shop.write("adf/images/logo.svg", "<svg/>");
  shop.write("afr/fonts/shop.woff2", "font");
  const { url } = await shop.build();
  const [nginx, server] = [await serveStatically(shop), await shop.serve()];
  const resources = [`${STYLE_URL};jsessionid=1?v=2`, "/adf/images/logo.svg", "/afr/fonts/shop.woff2"];
  for (const path of [url, ...resources]) {
    const [actual, expected] = await Promise.all([nginx.get(path), server.get(path)]);
    assert.equal(actual.status, 200, path);
    assertSameBytes(actual.body, expected.body);
    for (const name of ["content-type", "cache-control", "x-content-type-options"]) {
      assert.equal(actual.headers[name], expected.headers[name], `${name} of ${path}`);
    }
  }
  const compressed = await nginx.get(url, { "accept-encoding": "gzip" });
  assert.deepEqual([compressed.headers["content-encoding"], compressed.headers.vary], ["gzip", "Accept-Encoding"]);
  assertSameBytes(decoded(compressed), await server.content(url));
  const unknown = await nginx.get(url.replace(/-\w+\.js/, "-0123456789abcdef.js"));
  assert.deepEqual([unknown.status, unknown.headers["cache-control"]], [404, undefined]);
});

test("with either file, what the build does not hold comes from the application, under its own URL", async (t) => {
  const [alone, replicated] = [new Shop(t), new Shop(t)];
  await alone.build();
  const replica = await replicated.buildAndServe();
  for (const nginx of [await serveStatically(alone), await balance(replicated, [replica, replica])]) {
    assert.equal(String(await nginx.content(`${STYLE_URL};SHOPSESSION=1`)), styleOf(1));
    for (const [method, path, body] of [
      ["GET", "/adf/jsLibs/Common2_2_0.js;jsessionid=1?loc=en", ""],
      ["GET", "/afr/blank.html", ""],
      ["POST", "/afr/blank.html", "a=1"],
      ["POST", "/faces/a%20b;jsessionid=1", "a=1"],
    ]) {
      const response = await nginx.send(method, path, { host: "shop:81" }, body);
      assert.equal(String(response.body), `${method} ${path} shop:81 ${body}`);
    }
  }
});

test("nginx serves a new build of a DIST at once, and still the one before", async (t) => {
  const shop = new Shop(t);
  const first = await shop.build();
  const nginx = await serveStatically(shop);
  const second = await shop.deploy(2);
  assert.match(String(await nginx.content(first.url)), /shopVersion=1/);
  assert.match(String(await nginx.content(second.url)), /shopVersion=2/);
  assert.equal(String(await nginx.content(STYLE_URL)), styleOf(2));
});

test("nginx serving a DIST keeps its manifest, store, ledger and source maps private", async (t) => {
  const shop = new Shop(t);
  const { url } = await shop.build();
  await assertNothingPrivate(await serveStatically(shop), shop, url);
});

test("nginx in front of replicas keeps their metrics private, and any source maps that they serve", async (t) => {
  const shop = new Shop(t);
  const { url } = await shop.build();
  const flags = ["--source-maps"];
  const replicas = [await shop.serve({ flags }), await shop.serve({ flags })];
  assert.equal(await replicas[0].status(`${url}.map`), 200);
  await assertNothingPrivate(await balance(shop, replicas), shop, url);
});

test("no request through nginx fails when one of two replicas is killed under load", async (t) => {
  const shop = new Shop(t);
  const replicas = [await shop.buildAndServe(), await shop.serve()];
  const load = new Load(t, (await balance(shop, replicas)).port);
  await load.advance(20);
  for (const replica of replicas) {
    assert.ok((await replica.metric('requests_total{route="partition",status="200"}')) > 0, "both take requests");
  }
  replicas[0].process.signal("SIGKILL");
  assert.equal((await replicas[0].process.ended()).signal, "SIGKILL");
  await load.advance(50);
  t.diagnostic(`${await load.finish()} pages of four requests each`);
});

test("half way through a rolling deploy, nginx finds each file on the replica that has it", async (t) => {
  const shop = new Shop(t);
  shop.setVersion(1, seededScript("order", 50));
  const old = await shop.build();
  const behind = join(shop.folder, "behind");
  cpSync(shop.dist, behind, { recursive: true });
  shop.setVersion(2, seededScript("order", 50));
  const { url } = await shop.build();
  const replicas = [await shop.serve({ path: behind }), await shop.serve()];
  const nginx = await balance(shop, replicas);
  const load = new Load(t, nginx.port);
  await load.advance(20);
  await load.finish();
  assert.deepEqual([...load.versions].sort(), [1, 2]);
  assert.ok((await replicas[0].metric('requests_total{route="other",status="404"}')) > 0);

  const dictionary = `:${Buffer.from(old.sha256, "hex").toString("base64")}:`;
  const { headers } = await nginx.get(url, { "accept-encoding": "br, dcz", "available-dictionary": dictionary });
  assert.deepEqual([headers["content-encoding"], headers["cache-control"]], ["dcz", IMMUTABLE]);
});
