import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { test } from "node:test";
import { brotliCompressSync } from "node:zlib";
import { adfpack, inRepository } from "../support/adfpack.mjs";
import { startHost } from "./support/host.mjs";
import { button, field, form, frame, popup } from "./support/markup.mjs";
import { build, FEATURES, pageWith, runtimeBuild, withTab } from "./support/scenario.mjs";

const descriptor = await readFile(inRepository("features/adf-js-features.xml"), "utf8");
const classesIn = (xml) => [...xml.matchAll(/<feature-class>(.+?)</g)].map(([, path]) => path);
const classesOf = (name) => classesIn(descriptor.split("<feature>").find((xml) => xml.includes(`name>${name}<`)));

const control = (html) => `<div id="c"><label for="c::content">Label</label>${html}</div>`;

/** For the components that a bare `<dialog id="c">` does not suit. */
const MARKUP = {
  AdfRichForm: form("").replace(`id="f"`, `id="c"`),
  AdfRichCommandButton: button("c"),
  AdfRichInputText: field("c"),
  AdfRichSelectBooleanCheckbox: control(`<input id="c::content" type="checkbox">`),
  AdfRichSelectOneChoice: control(`<select id="c::content"><option>A</select>`),
  AdfRichSelectOneRadio: control(`<fieldset id="c::content"><label><input type="radio" value="0">A</label></fieldset>`),
  AdfRichInputNumberSlider: control(`<input id="c::content" type="range">`),
  AdfRichShowDetail: `<div id="c"><button id="c::disclosure"></button><div id="c::content"></div></div>`,
  AdfRichPanelWindow: frame("c", ""),
  AdfRichDialog: frame("c", "", ["ok"]),
};

test("every class of the runtime is in exactly one feature", async () => {
  const files = await readdir(inRepository("runtime-js"), { recursive: true });
  const classes = files.filter((path) => path.endsWith(".js") && !path.startsWith("adfpack"));
  assert.deepEqual(classesIn(descriptor).sort(), classes.sort());
});

test("each feature works with nothing but its declared dependencies", async (t) => {
  // With no partition but these two, each feature is a partition of its own.
  const partition = (name, feature) =>
    `<partition><partition-name>${name}</partition-name><feature>${feature}</feature></partition>`;
  const partitions = `<partitions xmlns="http://xmlns.oracle.com/adf/faces/partition">
    ${partition("boot", "AdfBootstrap")}${partition("core", "AdfCore")}</partitions>`;
  const dist = await build({ "adf-js-partitions.xml": partitions });

  await withTab({}, async ({ page }) => {
    for (const feature of FEATURES) {
      const host = await startHost(dist, pageWith(MARKUP[feature] ?? popup("c", ""), `data-features="${feature}"`));
      t.after(host.stop);
      await page.goto(host.url);
      const names = classesOf(feature).map((path) => basename(path, ".js"));
      const missing = await page.evaluate(
        (all) => AdfLoader.load().then(() => all.filter((name) => !window[name])),
        names,
      );
      assert.deepEqual(missing, [], feature);
      if (!/^Adf(Rich|UI)/.test(feature)) continue;
      const hasPeer = await page.evaluate((name) => {
        const component = new window[name]("c");
        AdfPage.PAGE.addComponents(component);
        for (const key of component.getPropertyKeys()) component.getProperty(key);
        return component.getPeer() !== null;
      }, feature);
      assert.ok(hasPeer, feature);
    }
  });
});

test("boot and core together are under 25 KB of brotli", async (t) => {
  const dist = await runtimeBuild("minified");
  const paths = (await adfpack("resolve", dist, "AdfCore")).stdout.trim().split("\n");
  assert.deepEqual(
    paths.map((path) => basename(path).split("-")[0]),
    ["boot", "core"],
  );
  let size = 0;
  for (const path of paths) size += brotliCompressSync(await readFile(join(dist, path))).length;
  t.diagnostic(`${size} bytes`);
  assert.ok(size < 25_000, `${size} bytes`);
});

test("no feature brings the test kit or the extras with it", async () => {
  const others = FEATURES.filter((name) => !/^Adf(TestKit|Extras)$/.test(name));
  const { stdout } = await adfpack("resolve", await runtimeBuild("minified"), ...others);
  assert.match(stdout, /popup-/);
  assert.doesNotMatch(stdout, /testkit-|extras-/);
});
