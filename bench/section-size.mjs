// The bytes of the partitions, against every peer.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "./adfpack.mjs";
import { compress } from "./compress.mjs";
import { brokenRules } from "./language.mjs";
import { outputOf, PEERS, writeInputs } from "./peers.mjs";
import { sum } from "./samples.mjs";
import { withFolder } from "./scratch.mjs";
import { printTable, whole } from "./tables.mjs";

/** @typedef {{ gzip: number, brotli: number, broken: string[] }} Delivery */

/** @param {string[]} inputs @param {string} folder @returns {Promise<Delivery>} */
async function throughNode(inputs, folder) {
  const scripts = inputs.map((input) => readFileSync(outputOf(input, folder)));
  const compressing = Promise.all(scripts.map(compress));
  const broken = inputs.flatMap((input, index) => brokenRules(readFileSync(input, "utf8"), scripts[index].toString()));
  const compressed = await compressing;
  return {
    gzip: sum(compressed.map(({ gz }) => gz.length)),
    brotli: sum(compressed.map(({ br }) => br.length)),
    broken: [...new Set(broken)],
  };
}

/** @param {string} corpus @param {string} application */
async function rowOf(corpus, application) {
  const { dist, files } = await build(application);
  const inputs = writeInputs(application, files);
  const recompressed = await throughNode(inputs, join(dist, "adf/partition"));
  if (recompressed.broken.length > 0) throw new Error(`adfpack's output for ${corpus}: ${recompressed.broken}`);
  const deliveredGzip = sum(files.map(({ url }) => readFileSync(join(dist, `${url}.gz`)).length));

  const peers = await Promise.all(
    Object.values(PEERS).map((minify) => withFolder((folder) => minify(inputs, folder).then(() => throughNode(inputs, folder)))),
  );
  const leastGzip = Math.min(...peers.map((peer) => peer.gzip));
  /** @param {Delivery} peer */
  const against = ({ brotli, broken }) =>
    (recompressed.brotli / brotli).toFixed(3) + (broken.length > 0 ? ` (${broken.join(", ")})` : "");
  const gzips = [recompressed.gzip, deliveredGzip].map((bytes) => (bytes / leastGzip).toFixed(3));
  return [corpus, whole(recompressed.brotli), ...peers.map(against), ...gzips];
}

/** @param {import("./main.mjs").Settings} settings */
export async function size({ corpora, application }) {
  const rows = [];
  for (const corpus of corpora) rows.push(await rowOf(corpus, application(corpus)));
  const peers = Object.keys(PEERS).map((peer) => `of ${peer}`);
  printTable("Bytes", ["corpus", "brotli bytes", ...peers, "gzip, of the best", "the same, as delivered"], rows);
}
