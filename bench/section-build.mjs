// The time and memory of a build, cold and warm, against esbuild and oxc-minify.

import { readFile, writeFile } from "node:fs/promises";
import { adfpack, build } from "./adfpack.mjs";
import { compress } from "./compress.mjs";
import { secondsToFirstResponse, startWatching } from "./live-latency.mjs";
import { esbuildCommand, outputOf, oxcMinify, PEERS, writeInputs } from "./peers.mjs";
import { costOf, secondsOf } from "./processes.mjs";
import { column, interleave } from "./samples.mjs";
import { emptyFolder, withFolder } from "./scratch.mjs";
import { printTable, ratioTo } from "./tables.mjs";

/** @param {string[]} inputs @param {string} folder */
function writeCompressed(inputs, folder) {
  const outputs = inputs.map((input) => outputOf(input, folder));
  return Promise.all(
    outputs.map(async (output) => {
      const { gz, br } = await compress(await readFile(output));
      await Promise.all([writeFile(`${output}.gz`, gz), writeFile(`${output}.br`, br)]);
    }),
  );
}

/** @param {string} application @param {number} rounds */
async function sample(application, rounds) {
  const cache = emptyFolder();
  const { dist, files } = await build(application, [], cache);
  const inputs = writeInputs(application, files);
  const [largest] = files.toSorted((a, b) => b.size.identity - a.size.identity);
  const watcher = await startWatching(application, largest, cache);
  const samples = await interleave(rounds, {
    esbuildCold: () =>
      withFolder(async (folder) => {
        const cost = await costOf(esbuildCommand(inputs, folder));
        return { ...cost, compressed: cost.seconds + (await secondsOf(() => writeCompressed(inputs, folder))) };
      }),
    cold: () => withFolder((folder) => costOf(adfpack(["build", application, "-o", `${folder}/dist`], `${folder}/cache`))),
    oxcCold: () =>
      withFolder((folder) => secondsOf(() => PEERS["oxc-minify"](inputs, folder).then(() => writeCompressed(inputs, folder)))),
    unchanged: () => costOf(adfpack(["build", application, "-o", dist], cache)),
    edit: watcher.secondsToServeEdit,
    oxcMinify: () => secondsOf(() => Promise.all(inputs.map(oxcMinify))),
    esbuildMinify: () => withFolder((folder) => costOf(esbuildCommand(inputs, folder, { withSources: false }))),
    minify: () => costOf(adfpack(["resolve", application, "--no-cache"])),
    firstResponse: () => secondsToFirstResponse(application, largest),
  });
  await watcher.stop();
  return samples;
}

/** What adfpack took and what its baseline took, by the heading of their row. @param {Awaited<ReturnType<typeof sample>>} samples */
function comparisons(samples) {
  const cold = column(samples.cold, "seconds");
  const minify = column(samples.minify, "seconds");
  const esbuildCompressed = column(samples.esbuildCold, "compressed");
  return {
    "cold build / esbuild and compression": ratioTo(esbuildCompressed, cold, "s"),
    "cold build / oxc-minify and compression": ratioTo(samples.oxcCold, cold, "s"),
    "minifying alone / esbuild": ratioTo(column(samples.esbuildMinify, "seconds"), minify, "s"),
    "minifying alone / oxc-minify": ratioTo(samples.oxcMinify, minify, "s"),
    "nothing changed / own cold build": ratioTo(cold, column(samples.unchanged, "seconds"), "s"),
    "edit to new bytes / esbuild": ratioTo(column(samples.esbuildCold, "seconds"), samples.edit, "s"),
    "first response / own minifying alone": ratioTo(minify, samples.firstResponse, "s"),
    "peak memory / esbuild": ratioTo(column(samples.esbuildCold, "megabytes"), column(samples.cold, "megabytes"), "MB"),
  };
}

/** @param {import("./main.mjs").Settings} settings */
export async function buildSpeed({ corpora, application, rounds }) {
  /** @type {Record<string, string>[]} */
  const columns = [];
  for (const corpus of corpora) columns.push(comparisons(await sample(application(corpus), rounds(corpus))));
  printTable(
    "Time and memory of a build",
    ["adfpack / baseline", ...corpora.map((corpus) => `${corpus} (runs: ${rounds(corpus)})`)],
    Object.keys(columns[0]).map((heading) => [heading, ...columns.map((cells) => cells[heading])]),
  );
}
