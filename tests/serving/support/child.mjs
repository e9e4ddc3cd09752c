import { spawn } from "node:child_process";
import { until } from "./wait.mjs";

/** A process with its output so far, and its `exit` once it has ended. */
export class Child {
  stdout = "";
  stderr = "";
  exit = null;
  #process;

  constructor([program, ...args], env) {
    this.#process = spawn(program, args, { env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "pipe"] });
    this.#process.stdout.setEncoding("utf8").on("data", (text) => (this.stdout += text));
    this.#process.stderr.setEncoding("utf8").on("data", (text) => (this.stderr += text));
    this.#process.on("error", (error) => (this.stderr += `Can't run ${program}: ${error.message}`));
    this.#process.on("close", (code, signal) => (this.exit = { code, signal }));
  }

  get pid() {
    return this.#process.pid;
  }

  signal(name) {
    this.#process.kill(name);
  }

  ended() {
    return until("the process ends", () => this.exit);
  }

  /** Waits for a match on stderr. */
  says(pattern) {
    return until(`the process says ${pattern}`, () => {
      const match = pattern.exec(this.stderr);
      if (!match && this.exit) throw new Error(`The process ended without saying ${pattern}:\n${this.stderr}`);
      return match;
    });
  }
}
