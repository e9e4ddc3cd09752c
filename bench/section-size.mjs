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

/** @typedef {{ tool: string, identity: number, gzip: number, brotli: number, broken: string[] }} Delivery */

/** @param {string} tool @param {string[]} inputs @param {string} folder @returns {Promise<Delivery>} */
async function throughNode(tool, inputs, folder) {
  const scripts = inputs.map((input) => readFileSync(outputOf(input, folder)));
  const compressing = Promise.all(scripts.map(compress));
  const broken = inputs.flatMap((input, index) => brokenRules(readFileSync(input, "utf8"), scripts[index].toString()));
  const compressed = await compressing;
  return {
    tool,
    identity: sum(scripts.map((script) => script.length)),
    gzip: sum(compressed.map(({ gz }) => gz.length)),
    brotli: sum(compressed.map(({ br }) => br.length)),
    broken: [...new Set(broken)],
  };
}

/** @param {string} corpus @param {string} application */
async function rowsOf(corpus, application) {
  const { dist, files } = await build(application);
  const inputs = writeInputs(application, files);
  const recompressed = await throughNode("adfpack, Node's compressors", inputs, join(dist, "adf/partition"));
  if (recompressed.broken.length > 0) throw new Error(`adfpack's output for ${corpus}: ${recompressed.broken}`);
  /** @param {string} suffix */
  const onDisk = (suffix) => sum(files.map(({ url }) => readFileSync(join(dist, url + suffix)).length));
  const delivered = { ...recompressed, tool: "adfpack", gzip: onDisk(".gz"), brotli: onDisk(".br") };

  const peers = await Promise.all(
    Object.entries(PEERS).map(([tool, minify]) =>
      withFolder((folder) => minify(inputs, folder).then(() => throughNode(tool, inputs, folder))),
    ),
  );
  /** @param {Delivery} delivery */
  function row(delivery) {
    const ratios = /** @type {const} */ (["gzip", "brotli"]).map(
      (encoding) => delivery[encoding] / Math.min(...peers.map((peer) => peer[encoding])),
    );
    return [
      corpus,
      delivery.tool + (delivery.broken.length > 0 ? ` (${delivery.broken.join(", ")})` : ""),
      ...[delivery.identity, delivery.gzip, delivery.brotli].map(whole),
      ...ratios.map((ratio) => ratio.toFixed(4)),
    ];
  }
  return [delivered, recompressed, ...peers].map(row);
}

/** @param {import("./main.mjs").Settings} settings */
export async function size({ corpora, application }) {
  const rows = [];
  for (const corpus of corpora) rows.push(...(await rowsOf(corpus, application(corpus))));
  printTable("Bytes", ["corpus", "tool", "script", "gzip", "brotli", "gzip / best peer", "brotli / best peer"], rows);
}
