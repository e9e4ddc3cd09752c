// The test kit, and what is easiest to test through it. One page serves all cases, which also tries its cleaning up.
import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";
import { after, before, describe, test } from "node:test";
import { BROWSERS } from "../support/browser.mjs";
import { CASES } from "./support/cases.mjs";
import { startHost } from "./support/host.mjs";
import { openTab, pageWith, runtimeBuild, TIMEOUT } from "./support/scenario.mjs";

for (const file of await readdir(new URL("cases", import.meta.url))) await import(`./cases/${file}`);

const FILES = {
  "/shop/js/greet.js": Buffer.from(`function greet(event) { event.cancel(); log.push("Gr\xfc\xdf dich"); }`, "latin1"),
  "/shop/css/red.css": ".alarm { color: rgb(255, 0, 0) }",
  "/shop/parts/hello.jsff": `<?xml version="1.0"?>
    <jsp:root xmlns:jsp="http://java.sun.com/JSP/Page" xmlns:rich="http://xmlns.oracle.com/adf/faces/rich">
      <rich:resource type="javascript" source="../js/greet.js"/><rich:resource type="css" source="/css/red.css"/>
      <rich:button id="hello" styleClass="alarm"><rich:clientListener type="action" method="greet"/></rich:button>
    </jsp:root>`,
  "/shop/missing.js": null,
  "/shop/missing.jsff": null,
};

/** Puts the text that each pattern matches in its place, so that a failure shows as one difference. */
function withMatches(expected, actual) {
  if (expected instanceof RegExp) return typeof actual === "string" && expected.test(actual) ? actual : expected;
  if (Array.isArray(expected)) return expected.map((each, index) => withMatches(each, actual?.[index]));
  if (expected?.constructor !== Object) return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, each]) => [key, withMatches(each, actual?.[key])]));
}

for (const browser of BROWSERS) {
  describe(browser, () => {
    let host, tab;
    before(async () => {
      const html = pageWith("<main></main>", `data-features="AdfTestKit" data-blocking`);
      host = await startHost(await runtimeBuild("minified"), html, {}, FILES);
      tab = await openTab({ browser });
      await tab.page.goto(host.url);
      await tab.page.evaluate(() => {
        window.mount = AdfTestKit.mount;
        window.failureOf = (promise) =>
          promise.then(
            () => null,
            (error) => error.message,
          );
      });
    });
    after(() => host?.stop());

    for (const { name, action, expected } of CASES) {
      test(name, { timeout: TIMEOUT }, async () => {
        const { page, errors } = tab;
        await page.evaluate(() => void (window.log = []));
        const actual = await page.evaluate(action).finally(() => page.evaluate(() => AdfTestKit.unmount()));
        assert.deepEqual(actual, withMatches(expected, actual));
        // Chromium logs a missing file, and Firefox bad XML, even where a script deals with it.
        assert.deepEqual([errors.splice(0).filter((error) => !/404|Line Number/.test(error)), host.postCount], [[], 0]);
      });
    }
  });
}
