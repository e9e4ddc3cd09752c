// What version 0.1.0 served, which every later one must serve too. Add to these lists; never take from them.
import assert from "node:assert/strict";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { serve } from "../support/adfpack.mjs";
import { launchBrowser } from "../support/browser.mjs";
import { publicSurface } from "./surface.mjs";

const SERVE_FLAGS = `--context-path /shop --watch --static --source-maps --max-age 60 --cors * --max-connections 100
  --header-timeout 5 --idle-timeout 60 --shutdown-delay 0 --strict --prefix acme`.split(/\s+/);

let folder, server;

before(async () => {
  folder = await mkdtemp(join(tmpdir(), "adfpack-released-"));
  for (const path of ["app/WEB-INF", "app/acme"]) await mkdir(join(folder, path), { recursive: true });
  await writeFile(join(folder, "app/index.html"), '<!doctype html><script src="adf/loader.js"></script>');
  await writeFile(join(folder, "app/acme/a.css"), "a{}");
  server = await serve(join(folder, "app"), ...SERVE_FLAGS, "--access-log", join(folder, "access.log"));
});

after(async () => {
  await server?.stop();
  await rm(folder, { recursive: true });
});

test("serve takes every flag and answers every route", async () => {
  const { scripts } = await (await fetch(`${server.url}adf/resolve?features=AdfRichPopup&agent=gecko/multiple`)).json();
  const paths = ["adf/loader.js", "afr/partition/webkit/default/opt/core-abc.js", "acme/a.css", "index.html"];
  for (const path of [...paths, scripts[0].url, `${scripts[0].url}.map`, "/healthz", "/readyz", "/metrics"]) {
    for (const method of ["GET", "HEAD"]) {
      const answer = await fetch(new URL(path, server.url), { method });
      await answer.arrayBuffer();
      assert.equal(answer.status, 200, `${method} ${path}`);
    }
  }
});

// A line of runtime.txt is a global, then `<` and its superclass, its static members, and `#` and each instance member.
test("the runtime keeps every feature, public global and member", async () => {
  const lines = (await readFile(new URL("runtime.txt", import.meta.url), "utf8")).trim().split("\n");
  const { features, ...globals } = Object.fromEntries(lines.map((line) => line.split(" ")).map(([name, ...rest]) => [name, rest]));
  const expand = (member) => (member[0] === "<" ? globals[member.slice(1)].filter((it) => /^[#<]/.test(it)).flatMap(expand) : [member]);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(`${server.url}index.html`);
    const surface = await page.evaluate(publicSurface, features);
    const lost = Object.entries(globals).flatMap(([name, members]) =>
      surface[name] ? members.flatMap(expand).filter((it) => !surface[name].includes(it)).map((it) => `${name} ${it}`) : [name],
    );
    assert.deepEqual(lost, []);
  } finally {
    await browser.close();
  }
});
