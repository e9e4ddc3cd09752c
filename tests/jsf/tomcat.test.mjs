import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { Agent } from "node:http";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { Client, decoded } from "../serving/support/client.mjs";
import { startHttpd } from "../serving/support/httpd.mjs";
import { Shop } from "../serving/support/shop.mjs";
import { until } from "../serving/support/wait.mjs";
import { inRepository } from "../support/adfpack.mjs";
import { launchBrowser } from "../support/browser.mjs";
import { openOrder, openStatement, runScenarios, USERS, withPage } from "./support/scenarios.mjs";
import { ORDERS_WAR, startTomcat } from "./support/tomcat.mjs";

const APPLICATIONS = { "/orders": ORDERS_WAR };
const COMMON = "/orders/adf/jsLibs/Common2_2_0.js";

let browser, tomcat;
before(async () => {
  browser = await launchBrowser();
  tomcat = await startTomcat(APPLICATIONS);
});
after(() => Promise.all([browser?.close(), tomcat?.stop()]));

const baseOf = ({ port }) => `http://127.0.0.1:${port}/orders/`;
const standInFront = (shop, path, ...flags) =>
  shop.serve({ path, flags: ["--upstream", tomcat.origin, "--context-path", "/orders", ...flags] });

test("the order desk works straight from Tomcat", (t) => runScenarios(t, browser, baseOf(tomcat)));

test("the order desk works the same through adfpack", async (t) => {
  const proxy = await standInFront(new Shop(t), ORDERS_WAR);
  await runScenarios(t, browser, baseOf(proxy));

  await t.test(
    "every resource of a page has Tomcat's bytes, and those of ResourceServlet come from the cache",
    async () => {
      const paths = [];
      await withPage(browser, async (page) => {
        page.on(
          "request",
          (request) => request.isNavigationRequest() || paths.push(request.url().replace(/^.*?(?=\/orders)/, "")),
        );
        await openOrder(page, baseOf(proxy));
      });
      assert.ok(paths.length > 15, String(paths));
      for (const path of paths) {
        const [direct, through] = await Promise.all([
          new Client(tomcat.port).get(path),
          proxy.get(path, { "accept-encoding": "br" }),
        ]);
        assert.ok(decoded(through).equals(direct.body), path);
        assert.equal(through.headers["cache-control"], direct.headers["cache-control"], path);
        assert.equal(
          through.headers["cache-status"],
          /^\/orders\/(adf|rates)\//.test(path) ? "adfpack; hit" : undefined,
          path,
        );
      }
    },
  );
});

test("two users who ask at once never get each other's script", async (t) => {
  const proxy = await standInFront(new Shop(t), null, "--prefix", "rates");
  const cookieOf = (user) =>
    withPage(browser, async (page) => {
      await openStatement(page, baseOf(tomcat), user);
      return (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
    });
  const cookies = await Promise.all(USERS.map(cookieOf));
  const ask = async (_, index) => {
    const { body, headers } = await proxy.get("/orders/rates/contract/terms.js", { cookie: cookies[index % 2] });
    assert.deepEqual([/holder: '(\w+)'/.exec(body)[1], headers["cache-control"]], [USERS[index % 2], "Public"]);
  };
  for (let round = 0; round < 2; round++) await Promise.all(Array.from({ length: 20 }, ask));
});

test("with --watch, an edit shows on the next refresh", async (t) => {
  const shop = new Shop(t);
  const project = join(shop.folder, "orders");
  cpSync(inRepository("tests/jsf/orders"), project, { recursive: true });
  const proxy = await standInFront(shop, project, "--watch");
  await withPage(browser, async (page) => {
    await openOrder(page, baseOf(proxy));
    for (const [index, script] of ["js/money.js", "js/order.js", "resources/desk/shortcuts.js"].entries()) {
      const file = join(project, "src/main/webapp", script);
      writeFileSync(file, `${readFileSync(file)}\nwindow.edits = (window.edits || 0) + 1;`);
      await page.reload();
      assert.equal(await page.evaluate(() => window.edits), index + 1);
    }
  });
});

test("Apache httpd sends the prefixes to adfpack, and the rest to Tomcat", async (t) => {
  const shop = new Shop(t);
  const proxy = await standInFront(shop, null);
  const ports = { ":8081": `:${proxy.port}`, ":7001": `:${tomcat.port}` };
  const httpd = await startHttpd(shop, { ...ports, "/shop": "/orders" });
  await withPage(browser, async (page) => {
    await openOrder(page, baseOf(httpd));
    await openStatement(page, baseOf(httpd), USERS[0]);
  });
  const { headers } = await httpd.get(`${COMMON};jsessionid=1`, { "accept-encoding": "br" });
  assert.deepEqual([headers["cache-status"], headers["content-encoding"]], ["adfpack; hit", "br"]);
});

test("stored resources go on being served while Tomcat restarts under load", async (t) => {
  // With no time between rechecks, every request meets the outage.
  const proxy = await standInFront(new Shop(t), null, "--recheck", "0");
  const client = new Client(proxy.port, new Agent({ keepAlive: true }));
  t.after(() => client.agent.destroy());
  const expected = await client.content(COMMON);
  let isOver = false;
  const visit = async () => {
    for (let count = 0; count < 100_000 && !isOver; count++) {
      assert.ok((await client.content(COMMON, { "accept-encoding": "br" })).equals(expected));
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  };
  const restart = async () => {
    await tomcat.stop();
    assert.equal(await client.status("/orders/faces/order.xhtml"), 502);
    tomcat = await startTomcat(APPLICATIONS, { port: tomcat.port });
    await until("pages are back", async () => (await client.status("/orders/faces/order.xhtml")) === 200);
  };
  const [restarted, ...visits] = await Promise.allSettled([
    restart().finally(() => (isOver = true)),
    ...Array.from({ length: 4 }, visit),
  ]);
  assert.deepEqual(
    [restarted, ...visits].filter(({ reason }) => reason),
    [],
  );
});
