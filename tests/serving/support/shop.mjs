import assert from "node:assert/strict";
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ADFPACK } from "../../support/adfpack.mjs";
import { Child } from "./child.mjs";
import { Client } from "./client.mjs";
import { seededBytes } from "../../support/seeded.mjs";

export const LARGE_URL = "/adf/images/large.png";
export const STYLE_URL = "/adf/styles/shop.css";
export const styleOf = (version) => `.shop { order: ${version}; }\n`;

const PARTITIONS = { boot: "AdfBootstrap", core: "AdfCore", shop: "Shop" };

/** Replaces a file in one step, so that a watching server never reads half of it. */
export function put(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}~`, content);
  renameSync(`${path}~`, path);
}

export function featuresXml(...names) {
  const feature = (name) =>
    `<feature><feature-name>${name}</feature-name><feature-class>${name}.js</feature-class></feature>`;
  return `<features xmlns="http://xmlns.oracle.com/adf/faces/feature">${names.map(feature).join("")}</features>`;
}

function partitionsXml() {
  const partitions = Object.entries(PARTITIONS).map(
    ([name, feature]) => `<partition><partition-name>${name}</partition-name><feature>${feature}</feature></partition>`,
  );
  return `<partitions xmlns="http://xmlns.oracle.com/adf/faces/partition">${partitions.join("")}</partitions>`;
}

/** A small application at version 1 in a temporary folder. Its files and processes go when the test ends. */
export class Shop {
  #children = [];

  constructor(t) {
    this.folder = mkdtempSync(join(tmpdir(), "adfpack-serving-"));
    // Started by root, nginx reads as nobody.
    chmodSync(this.folder, 0o755);
    this.app = join(this.folder, "app");
    this.dist = join(this.folder, "dist");
    t.after(async () => {
      await Promise.all(this.#children.map((stop) => stop()));
      rmSync(this.folder, { recursive: true });
    });
    this.write("WEB-INF/adf-js-partitions.xml", partitionsXml());
    this.write("WEB-INF/classes/META-INF/adf-js-features.xml", featuresXml(...Object.values(PARTITIONS)));
    this.write("WEB-INF/classes/AdfBootstrap.js", "var booted = true;\n");
    this.write("WEB-INF/classes/AdfCore.js", "var cored = true;\n");
    this.setVersion(1);
  }

  write(path, content) {
    put(join(this.app, path), content);
  }

  /** Changes one line of the shop's class, which stands between `before` and `after`, and its style sheet. */
  setVersion(version, before = "", after = "") {
    this.write(STYLE_URL, styleOf(version));
    this.write("WEB-INF/classes/Shop.js", `${before}var shopVersion = ${version};\n${after}`);
  }

  /** By default more than the kernel's buffers hold, so that the server is still writing when a reader pauses. */
  addLargeFile(length = 12 << 20, seed = "large") {
    const content = seededBytes(seed, length);
    this.write(LARGE_URL, content);
    return content;
  }

  /** The shop's entry in the manifest of a DIST. */
  builtFile(dist = this.dist) {
    const { partitions } = JSON.parse(readFileSync(join(dist, "manifest.json")));
    return partitions.find(({ name }) => name === "shop").files[0];
  }

  start(command, stopSignal = "SIGKILL") {
    const child = new Child(command, { ADFPACK_CACHE_DIR: join(this.folder, "cache") });
    this.#children.push(() => (child.signal(stopSignal), child.ended()));
    return child;
  }

  /** `limits` are shell commands, such as `ulimit`, to run first. */
  #adfpack(args, limits) {
    return this.start([...(limits ? ["sh", "-c", `${limits} && exec "$@"`, "sh"] : []), ADFPACK, ...args]);
  }

  startBuild({ app = this.app, dist = this.dist, compression = "fast", flags = [], limits } = {}) {
    return this.#adfpack(["build", app, "-o", dist, "--compression", compression, ...flags], limits);
  }

  /** Gives the shop's entry in the new manifest. */
  async build(options = {}) {
    const child = this.startBuild(options);
    assert.equal((await child.ended()).code, 0, child.stderr);
    return this.builtFile(options.dist);
  }

  deploy(version, options) {
    this.setVersion(version);
    return this.build(options);
  }

  /** With a `path` of null it serves no build. */
  startServer({ path = this.dist, flags = [], limits } = {}) {
    return this.#adfpack(["serve", ...(path === null ? [] : [path]), "--listen", "127.0.0.1:0", ...flags], limits);
  }

  /** Gives a client of the new server, with the server as its `process`. */
  async serve(options) {
    const child = this.startServer(options);
    const [, port] = await child.says(/Serving on http:\/\/127\.0\.0\.1:(\d+)\//);
    return Object.assign(new Client(Number(port)), { process: child });
  }

  async buildAndServe(options) {
    await this.build();
    return this.serve(options);
  }
}
