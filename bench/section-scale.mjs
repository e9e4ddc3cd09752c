// How time and memory grow with ten times the application. Every run has an empty cache.

import { adfpack } from "./adfpack.mjs";
import { costOf } from "./processes.mjs";
import { column, interleave } from "./samples.mjs";
import { withFolder } from "./scratch.mjs";
import { printTable, ratioTo } from "./tables.mjs";

/** @param {string} command @param {string} application */
function coldCost(command, application) {
  return withFolder((folder) => {
    const output = command === "check" ? [] : ["-o", `${folder}/output`];
    return costOf(adfpack([command, application, ...output], `${folder}/cache`));
  });
}

/** @param {import("./main.mjs").Settings} settings */
export async function scale({ application, rounds }) {
  const [small, large] = [application("app1"), application("app10")];
  const rows = [];
  for (const command of ["build", "check", "report", "tune"]) {
    const { one, ten } = await interleave(rounds("app10"), {
      one: () => coldCost(command, small),
      ten: () => coldCost(command, large),
    });
    rows.push([
      `\`${command}\``,
      ratioTo(column(one, "seconds"), column(ten, "seconds"), "s"),
      ratioTo(column(one, "megabytes"), column(ten, "megabytes"), "MB"),
    ]);
  }
  printTable(`Ten times the application (runs: ${rounds("app10")})`, ["command", "time, app10 / app1", "memory, app10 / app1"], rows);
}
