// A DIST whose partitions have given sizes in gzip, and the requests that load it.

import { build } from "./adfpack.mjs";
import { writeApplication } from "./application.mjs";
import { generateClass } from "./generated-class.mjs";
import { Random } from "./random.mjs";
import { emptyFolder } from "./scratch.mjs";

/** @typedef {{ name: string, url: string, status: 200 | 304, bodyBytes: number }} Workload */

const GZIP_BYTES = [4_000, 40_000, 270_000];
const CLASSES_PER_PARTITION = [1, 6, 40];
const TOLERANCE = 0.03;
const ATTEMPTS = 8;

/** @param {number[]} sourceBytes @returns {import("./application.mjs").Application} */
function applicationOf(sourceBytes) {
  const classes = new Map();
  const features = ["AdfBootstrap", "Medium", "Large"].map((name, index) => {
    const length = CLASSES_PER_PARTITION[index];
    const names = Array.from({ length }, (_, number) => `${name}${number}`);
    for (const each of names) {
      classes.set(`${each}.js`, generateClass(new Random(classes.size), each, [], sourceBytes[index] / length));
    }
    return { name, classes: names.map((each) => `${each}.js`), dependencies: [] };
  });
  return { classes, features, partitions: features.map(({ name }) => ({ name, features: [name] })) };
}

export async function buildServedFiles() {
  const [folder, cache] = [emptyFolder(), emptyFolder()];
  let sourceBytes = GZIP_BYTES.map((bytes) => bytes * 10);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    writeApplication(folder, applicationOf(sourceBytes));
    const { dist, files } = await build(folder, [], cache);
    files.sort((a, b) => a.size.gzip - b.size.gzip);
    const excess = files.map(({ size }, index) => size.gzip / GZIP_BYTES[index]);
    if (excess.every((ratio) => Math.abs(ratio - 1) <= TOLERANCE)) return { dist, workloads: workloadsOf(files) };
    sourceBytes = sourceBytes.map((bytes, index) => bytes / excess[index]);
  }
  throw new Error(`no generated partitions came near ${GZIP_BYTES.join(", ")} bytes`);
}

/** @param {import("./adfpack.mjs").PartitionFile[]} files Smallest first. @returns {Workload[]} */
function workloadsOf(files) {
  /** @type {Workload[]} */
  const bodies = files.map(({ url, size }) => {
    return { name: `${(size.gzip / 1000).toFixed(1)} KB`, url, status: 200, bodyBytes: size.gzip };
  });
  return [{ ...bodies[0], name: "304", status: 304, bodyBytes: 0 }, ...bodies];
}
