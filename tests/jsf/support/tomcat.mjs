import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @param {string} path */
const built = (path) => fileURLToPath(new URL(`../../../target/jsf/${path}`, import.meta.url));

/** The order desk, as `mvn -f tests/jsf package` builds it. */
export const ORDERS_WAR = built("orders/orders.war");

/** A JVM that lives for seconds starts sooner without the optimising compiler. */
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/**
 * Starts Tomcat on loopback, and resolves once every application answers. It ends with this process at the latest.
 *
 * @param {Record<string, string>} applications For each context path, such as `/orders`, a WAR or an exploded one.
 * @param {{ port?: number, java?: string[] }} [options] `java` is the command that starts the JVM.
 * @returns {Promise<{ origin: string, port: number, pid: number, stop: () => Promise<void> }>}
 */
export async function startTomcat(applications, { port = 0, java = ["java", ...QUICK_START] } = {}) {
  const launcher = built("tomcat/tomcat.jar");
  if (!existsSync(launcher)) throw new Error(`There is no ${launcher}. Build it with: mvn -f tests/jsf package`);
  const folder = await mkdtemp(join(tmpdir(), "adfpack-tomcat-"));
  const classpath = [launcher, built("tomcat/dependency/*")].join(delimiter);
  const deployments = Object.entries(applications).map(([context, war]) => `${context}=${war}`);
  const args = [...java.slice(1), "-cp", classpath, "example.desk.Launcher", folder, String(port), ...deployments];
  const child = spawn(java[0], args);
  const ended = new Promise((resolve) => child.on("close", resolve)).then(() => rm(folder, { recursive: true }));

  async function stop() {
    child.kill("SIGKILL");
    await ended;
  }

  return new Promise((resolve, reject) => {
    let log = "";
    /** @param {string} text */
    const read = (text) => {
      log = (log + text).slice(-20_000);
      const bound = /Listening on port (\d+)\s/.exec(log)?.[1];
      if (bound) resolve({ origin: `http://127.0.0.1:${bound}`, port: Number(bound), pid: Number(child.pid), stop });
    };
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", read);
    child.on("error", (cause) => reject(new Error("Can't run java. Install a JDK, version 11 or later.", { cause })));
    child.on("close", (status) => reject(new Error(`Tomcat exited with ${status}:\n${log}`)));
  });
}
