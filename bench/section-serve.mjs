// Serving a DIST on one core, against nginx.

import { serveCommand, startAdfpack } from "./adfpack.mjs";
import { filesOf, startNginx } from "./nginx.mjs";
import { pinned, separateCores } from "./processes.mjs";
import { interleave } from "./samples.mjs";
import { buildServedFiles } from "./served-files.mjs";
import { printTable } from "./tables.mjs";
import { COMPARISON_HEADINGS, comparisonCells, CONNECTIONS, load } from "./wrk.mjs";

const WARM_UP_SECONDS = 1;
const RUN_SECONDS = 3;

/** @param {import("./main.mjs").Settings} settings */
export async function serve({ rounds }) {
  const { dist, workloads } = await buildServedFiles();
  const core = separateCores().server;
  const servers = [await startAdfpack(pinned(core, serveCommand([dist]))), await startNginx(filesOf(dist), core)];
  const rows = [];
  for (const workload of workloads) {
    for (const server of servers) await load(server, workload, WARM_UP_SECONDS);
    const { adfpack, nginx } = await interleave(rounds(), {
      adfpack: () => load(servers[0], workload, RUN_SECONDS),
      nginx: () => load(servers[1], workload, RUN_SECONDS),
    });
    rows.push([workload.name, ...comparisonCells(adfpack, nginx)]);
  }
  await Promise.all(servers.map((server) => server.stop()));
  const title = `One core, ${CONNECTIONS} connections (runs: ${rounds()} of ${RUN_SECONDS} s)`;
  printTable(title, ["response", ...COMPARISON_HEADINGS], rows);
}
