import assert from "node:assert/strict";
import { join } from "node:path";
import { writeFile } from "node:fs/promises";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { BROWSERS } from "../support/browser.mjs";
import { script, startHost } from "./support/host.mjs";
import { button, form } from "./support/markup.mjs";
import { build, pageWith, prepare, runtimeBuild, TIMEOUT, withTab } from "./support/scenario.mjs";

const feature = (name, classPath, ...dependencies) => `<feature><feature-name>${name}</feature-name>
  <feature-class>${classPath}</feature-class>
  ${dependencies.map((each) => `<feature-dependency>${each}</feature-dependency>`).join("")}</feature>`;

const ran = (name) => `(window.ran = window.ran || []).push("${name}");`;

let built;
function application() {
  const features = [
    feature("Base", "Base.js"),
    feature("Top", "Top.js", "Base"),
    feature("Other", "Other.js", "Base"),
    feature("Broken", "Broken.js"),
    feature("Gecko", "${agent.gecko ? 'Gecko.js' : null}"),
    feature("Touch", "${agent.capabilities['touchScreen'] ne 'none' ? 'Touch.js' : null}"),
    feature("Guest", "Guest.js", "Elsewhere"),
  ];
  const classes = ["Base", "Top", "Other", "Gecko", "Touch", "Guest"].map((name) => [`classes/${name}.js`, ran(name)]);
  const files = {
    ...Object.fromEntries(classes),
    "classes/Broken.js": `${ran("Broken")} throw new Error("broken class");`,
    "classes/META-INF/adf-js-features.xml": `<features xmlns="http://xmlns.oracle.com/adf/faces/feature">${features.join("")}</features>`,
  };
  return (built ??= build(files, "--external", "Elsewhere"));
}

function loaderTest(name, options, body) {
  test(name, { timeout: TIMEOUT }, async (t) => {
    const host = await startHost(await application(), pageWith("", `data-features="${options.features ?? ""}"`));
    t.after(host.stop);
    await withTab(options.browser, async (tab) => {
      await tab.page.goto(`${host.url}deep/page.html`);
      await body({
        ...tab,
        /** Gives the classes that have run so far, or the error. */
        load: (...names) =>
          tab.page.evaluate((all) => AdfLoader.load(...all).then(() => window.ran ?? [], String), names),
        fetched: () => host.gets.flatMap((path) => /partition\/(\w+)-/.exec(path)?.[1] ?? []).sort(),
      });
    });
  });
}

loaderTest(
  "each partition is fetched and run once, however it is asked for",
  { features: " Top,\n Base " },
  async ({ load, fetched }) => {
    assert.deepEqual(await load(), ["Base", "Top"]);
    await Promise.all([load("Other"), load(["Other", "Top"]), load("Base")]);
    assert.deepEqual(await load("Other"), ["Base", "Top", "Other"]);
    assert.deepEqual(fetched(), ["Base", "Other", "Top", "boot", "core"]);
  },
);

loaderTest("partitions are fetched together and run in order", {}, async ({ page, load }) => {
  const topArrived = page.waitForEvent("requestfinished", (request) => request.url().includes("/Top-"));
  await page.route("**/Base-*.js", (route) => topArrived.then(() => route.continue()));
  assert.deepEqual(await load("Top"), ["Base", "Top"]);
});

loaderTest("an unknown feature is refused by name", {}, async ({ load }) => {
  assert.match(await load("Top", "toString"), /no feature is named "toString"/);
  assert.deepEqual(await load(), []);
});

loaderTest(
  "what needs a missing partition does not run, and a later call tries again",
  {},
  async ({ page, load, errors }) => {
    await page.route("**/Base-*.js", (route) => route.fulfill({ status: 503 }));
    assert.match(await load("Top"), /could not load .*Base-/);
    assert.deepEqual(await load(), []);
    await page.unrouteAll();
    assert.deepEqual(await load("Top"), ["Base", "Top"]);
    assert.match(errors.splice(0).join(), /503/);
  },
);

loaderTest("a partition with other bytes than the build's does not run", {}, async ({ page, load, errors }) => {
  await page.route("**/Base-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: ran("Stale") }));
  assert.match(await load("Base"), /could not load/);
  assert.deepEqual(await load(), []);
  assert.match(errors.splice(0).join(), /integrity/);
});

loaderTest("a partition that throws is reported and never run again", {}, async ({ load, errors }) => {
  assert.match(await load("Broken"), /partition "Broken" failed.*broken class/);
  assert.match(await load("Broken"), /partition "Broken" failed/);
  assert.deepEqual(await load("Base"), ["Broken", "Base"]);
  assert.deepEqual(errors.splice(0), ["broken class"]);
});

loaderTest("classes for other agents, and external features, cost no request", {}, async ({ load, fetched }) => {
  assert.deepEqual(await load("Gecko", "Touch", "Guest", "Elsewhere"), ["Guest"]);
  assert.deepEqual(fetched(), ["Guest", "boot", "core"]);
});

const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

loaderTest("an agent gets its own classes", { browser: { userAgent: FIREFOX, hasTouch: true } }, async ({ load }) => {
  assert.deepEqual((await load("Gecko", "Touch")).sort(), ["Gecko", "Touch"]);
});

test("a DIST works from another origin and from the file system", { timeout: TIMEOUT }, async (t) => {
  const dist = await application();
  const assets = await startHost(dist, "");
  const loadFrom = (url) =>
    `<link rel="icon" href="data:,"><script src="${url}adf/loader.js" data-features="Top"></script>`;
  const site = await startHost(dist, loadFrom(assets.url));
  t.after(() => [assets, site].forEach((host) => host.stop()));
  await writeFile(join(dist, "page.html"), loadFrom(""));
  await withTab({}, async ({ page }) => {
    for (const url of [site.url, pathToFileURL(join(dist, "page.html")).href]) {
      await page.goto(url);
      assert.deepEqual(await page.evaluate(() => AdfLoader.load().then(() => ran)), ["Base", "Top"]);
    }
  });
});

test(
  "partitions and a reply's scripts run under a policy that allows only a nonce",
  { timeout: TIMEOUT },
  async (t) => {
    const html = pageWith(form(button("go")), `nonce="abc" data-features="AdfRichCommandButton"`);
    const policy = { "Content-Security-Policy": "default-src 'self'; img-src data:; script-src 'nonce-abc'" };
    const host = await startHost(await runtimeBuild("minified"), html, policy);
    t.after(host.stop);
    await withTab({}, async ({ page, $ }) => {
      await page.goto(host.url);
      await prepare(page);
      await page.evaluate(() =>
        add(new AdfRichCommandButton("go", { partialSubmit: true, inlineStyle: "color: red" })),
      );
      await $("go").click();
      await host.answer(script(`get("go").setText("Done")`));
      assert.equal(await page.getByText("Done").evaluate((each) => each.style.color), "red");
    });
  },
);

for (const browser of BROWSERS) {
  test(`with data-blocking, the next script can use the features (${browser})`, { timeout: TIMEOUT }, async (t) => {
    const plain = `<script nonce="abc">function Mine() {} Mine.prototype = new TrConverter(); ran.push("page");</script>`;
    const html = pageWith(plain, `nonce="abc" data-features="Top" data-blocking`);
    const host = await startHost(await application(), html, { "Content-Security-Policy": "script-src 'nonce-abc'" });
    t.after(host.stop);
    await withTab({ browser }, async ({ page }) => {
      await page.goto(host.url);
      assert.deepEqual(await page.evaluate(() => AdfLoader.load("Top", "Other").then(() => ran)), [
        "Base",
        "Top",
        "page",
        "Other",
      ]);
    });
  });
}

for (const [attributes, outcome, error] of [
  [`data-features="Broken"`, /partition "Broken" failed/, /broken class/],
  [`data-features="Top" defer`, /^Base,Top$/, /data-blocking needs a tag .* without async or defer/],
]) {
  test(`data-blocking reports the fault of ${attributes}`, { timeout: TIMEOUT }, async (t) => {
    const host = await startHost(await application(), pageWith("", `${attributes} data-blocking`));
    t.after(host.stop);
    await withTab({}, async ({ page, errors }) => {
      await page.goto(host.url);
      assert.match(await page.evaluate(() => AdfLoader.load().then(() => String(ran), String)), outcome);
      assert.match(errors.splice(0).join(), error);
    });
  });
}
