import assert from "node:assert/strict";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { adfpack, inRepository } from "../../support/adfpack.mjs";
import { launchBrowser } from "../../support/browser.mjs";
import { startHost } from "./host.mjs";

const descriptor = await readFile(inRepository("features/adf-js-features.xml"), "utf8");
export const FEATURES = [...descriptor.matchAll(/<feature-name>(\w+)</g)].map(([, name]) => name);

const ASSERTIONS_ON = `<web-app><context-param>
  <param-name>oracle.adf.view.rich.ASSERT_ENABLED</param-name><param-value>true</param-value>
</context-param></web-app>`;

/** Only there to end a test that waits for something that never comes. */
export const TIMEOUT = 120_000;

let workspace;
const browsers = new Map();
const spareTabs = new Map();
const builds = new Map();

before(async () => {
  workspace = await mkdtemp(join(tmpdir(), "adfpack-runtime-"));
});

after(async () => {
  for (const browser of browsers.values()) await (await browser).close();
  await rm(workspace, { recursive: true });
});

/** Builds an application from the files of its WEB-INF, and gives the DIST. */
export async function build(files, ...flags) {
  const folder = await mkdtemp(join(workspace, "build-"));
  for (const [path, text] of Object.entries({ "web.xml": "<web-app/>", ...files })) {
    const file = join(folder, "app/WEB-INF", path);
    await mkdir(join(file, ".."), { recursive: true });
    await writeFile(file, text);
  }
  await adfpack("build", join(folder, "app"), "-o", join(folder, "dist"), "--compression", "fast", ...flags);
  return join(folder, "dist");
}

/** The runtime alone, as "minified", or as "debug" with assertions on. */
export function runtimeBuild(mode) {
  if (!builds.has(mode))
    builds.set(mode, mode === "debug" ? build({ "web.xml": ASSERTIONS_ON }, "--debug") : build({}));
  return builds.get(mode);
}

/** Opens a tab with a profile of its own, in a browser that the whole file shares. */
export async function openTab({ browser = "Chromium", ...options } = {}) {
  if (!browsers.has(browser)) browsers.set(browser, launchBrowser(browser));
  const page = await (await browsers.get(browser)).newPage(options);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return { page, errors, $: (id) => page.locator(`[id="${id}"]`) };
}

/**
 * Runs a test in a tab. It fails on any error in the console that it does not take out of `errors`.
 * A new tab costs more than most tests, so that of a test that has passed goes to the next with the same options.
 */
export async function withTab(options = {}, body) {
  const key = JSON.stringify(options);
  const tab = spareTabs.get(key) ?? (await openTab(options));
  spareTabs.delete(key);
  const { page, errors } = tab;
  const viewport = page.viewportSize();
  let reusable = true;
  /** A fake clock can't be taken out again. */
  const installClock = (...args) => ((reusable = false), page.clock.install(...args));
  try {
    await body({ ...tab, installClock });
    assert.deepEqual(errors, []);
  } catch (error) {
    if (errors.length) console.error("The browser reported:", errors);
    await page.close();
    throw error;
  }
  if (!reusable) return page.close();
  await page.unrouteAll();
  await page.goto("about:blank");
  await page.setViewportSize(viewport);
  await page.mouse.move(0, 0);
  errors.length = 0;
  spareTabs.set(key, tab);
}

/** All that a page may use. Leaving the extras out shows that nothing else needs them. */
const PAGE_FEATURES = FEATURES.filter((name) => !/^Adf(TestKit|Extras|PeerPopups)$/.test(name));

export function pageWith(body, loaderAttributes = `data-features="${PAGE_FEATURES}"`) {
  return `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">
    <link rel="stylesheet" href="/shop/adf/styles/adf.css">
    <script src="/shop/adf/loader.js" ${loaderAttributes}></script><body>${body}`;
}

/** Shorthands for the code that tests run in the page. */
export async function prepare(page) {
  await page.evaluate(async () => {
    await AdfLoader.load();
    window.log = [];
    window.add = (...components) => AdfPage.PAGE.addComponents(...components);
    window.get = (clientId) => AdfPage.PAGE.findComponent(clientId);
    window.note = (event) => log.push(`${event.getSource().getClientId()} ${event.getType()}`);
    window.noteAndCancel = (event) => (note(event), event.cancel());
    window.thrownBy = (action) => {
      try {
        action();
        return null;
      } catch (error) {
        return error.message;
      }
    };
  });
}

/** Runs a test against both builds, on a page with this markup and every component loaded. */
export function scenario(name, markup, body) {
  for (const mode of ["minified", "debug"]) {
    test(`${name} (${mode})`, { timeout: TIMEOUT }, async (t) => {
      const host = await startHost(await runtimeBuild(mode), pageWith(markup));
      t.after(host.stop);
      await withTab({}, async (tab) => {
        const { page } = tab;
        await page.goto(host.url);
        await prepare(page);
        const settled = () => page.waitForFunction(() => AdfPage.PAGE.isSynchronizedWithServer());
        await body({
          ...tab,
          host,
          mode,
          settled,
          run: (code, argument) => page.evaluate(code, argument),
          /** What the page has logged since the last call, once it has nothing left to do. */
          takeLog: () => settled().then(() => page.evaluate(() => log.splice(0))),
          focusedId: () => page.evaluate(() => document.activeElement.id),
        });
      });
    });
  }
}
