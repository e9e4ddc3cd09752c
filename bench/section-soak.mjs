// The memory of `serve` under the loads that could make it grow.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { serveCommand, startAdfpack } from "./adfpack.mjs";
import { QUICK_APPLICATION, startNginx } from "./nginx.mjs";
import { pinned, residentMegabytes, separateCores } from "./processes.mjs";
import { buildServedFiles } from "./served-files.mjs";
import { printTable } from "./tables.mjs";
import { load, loadDistinct } from "./wrk.mjs";

/** @import { Server } from "./adfpack.mjs" */

const REQUESTS = 1_000_000;
const MOST_BURSTS = 300;
const CACHE_SIZE = "64MB";
const UPLOAD_MEGABYTES = 1000;

/** @param {number} pid */
const peakMegabytes = (pid) =>
  (Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) * 1024) / 1e6;

/** The resident memory before `work`, at its peak and after it. @param {string[]} args @param {(server: Server) => Promise<void>} work */
async function memoryOver(args, work) {
  const server = await startAdfpack(pinned(separateCores().server, serveCommand(args)));
  const before = residentMegabytes(server.pid);
  await work(server);
  const readings = [before, peakMegabytes(server.pid), residentMegabytes(server.pid)];
  await server.stop();
  return readings.map((megabytes) => `${megabytes.toFixed(1)} MB`);
}

/** @param {(burst: number) => Promise<number>} send Gives how many requests were answered. */
async function aMillion(send) {
  for (let burst = 0, requests = 0; requests < REQUESTS; burst++) {
    if (burst === MOST_BURSTS) throw new Error(`only ${requests} requests were answered in ${MOST_BURSTS} bursts`);
    requests += await send(burst);
  }
}

async function ofDist() {
  const { dist, workloads } = await buildServedFiles();
  return memoryOver([dist], (server) =>
    aMillion(async (burst) => (await load(server, workloads[burst % workloads.length], 1)).requests),
  );
}

async function ofDistinctUrls() {
  const application = await startNginx(QUICK_APPLICATION, separateCores().client);
  const args = ["--upstream", application.origin, "--cache-size", CACHE_SIZE];
  const cells = await memoryOver(args, ({ origin }) => aMillion(() => loadDistinct(origin, "/adf/order.js", 5)));
  await application.stop();
  return cells;
}

async function ofUpload() {
  const sink = createServer(async (upload, response) => {
    let length = 0;
    for await (const part of upload) length += part.length;
    response.end(String(length));
  });
  await once(sink.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (sink.address());
  const cells = await memoryOver(["--upstream", `http://127.0.0.1:${port}`], async ({ origin }) => {
    const upload = request(`${origin}/upload`, { method: "POST" });
    const [[response]] = await Promise.all([
      once(upload, "response"),
      pipeline(Array(UPLOAD_MEGABYTES).fill(Buffer.alloc(1e6)), upload),
    ]);
    const received = Number(await text(response));
    if (received !== UPLOAD_MEGABYTES * 1e6) throw new Error(`the application got ${received} bytes of the upload`);
  });
  sink.close();
  return cells;
}

export async function soak() {
  printTable(
    "Resident memory",
    ["load", "before", "peak", "after"],
    [
      ["A DIST: a million requests", ...(await ofDist())],
      [`A proxy with \`--cache-size ${CACHE_SIZE}\`: a million distinct scripts`, ...(await ofDistinctUrls())],
      [`A proxy: an upload of ${UPLOAD_MEGABYTES / 1000} GB`, ...(await ofUpload())],
    ],
  );
}
