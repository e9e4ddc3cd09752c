import assert from "node:assert/strict";
import { test } from "node:test";
import { bundle } from "./bundle.mjs";

/**
 * Makes a test of each `promise: [[written, minified], …]`. Both are the body of a function with the parameters `e` and
 * `t`, which keep those names. A lone string must come out as it is.
 */
export function testSpelling(families) {
  const pairsOf = (cases) => cases.map((each) => (typeof each === "string" ? [each, each] : each));
  let built;
  Object.entries(families).forEach(([promise, cases], index) => {
    test(promise, async () => {
      built ??= bundle(Object.values(families).map((all) => pairsOf(all).map(([body]) => `f=function(e,t){${body}}`)));
      const bodies = (await built)[index].code.trimEnd().split("\n").map((line) => /^.*?\{(.*)\};$/.exec(line)[1]);
      assert.deepEqual(bodies, pairsOf(cases).map(([, minified]) => minified));
    });
  });
}
