// Plain scripts that a minifier gets wrong once it inlines code or follows values.

import { readFile } from "node:fs/promises";
import { testBehaviour } from "./support/behaviour.mjs";

const text = await readFile(new URL("support/traps.txt", import.meta.url), "utf8");

// Each starts with a line that has its name, and what it leaves in `result`.
const traps = text.split(/^\/\/ ==== /m).slice(1).map((trap) => {
  const [, name, expected, script] = /^(.+?): (.+)\n([^]+)/.exec(trap);
  return [`the trap "${name}" is avoided`, { classes: [script], expected: JSON.parse(expected) }];
});

testBehaviour(Object.fromEntries(traps));
