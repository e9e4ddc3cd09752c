// No script may end the process, however it is shaped.

import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "./support/behaviour.mjs";
import { bundle } from "./support/bundle.mjs";

const MANY = 12_000;

test("nesting past the limit is refused by name, whatever hides it", async () => {
  const scripts = [
    `{} /'/; ${"(".repeat(MANY)}`,
    `a.if(b) / ${"[".repeat(MANY)}`,
    `// \u2028${"{".repeat(MANY)}`,
    `${"if (a) b, c; else\n".repeat(MANY)};`,
    `a${"\n+ function f() {}".repeat(MANY)}`,
    `${"(".repeat(20)}a${`${"+a".repeat(600)})\n`.repeat(20)}`,
    `a${"``\n".repeat(MANY)}`,
    "`${".repeat(MANY),
    ...["new", "a =", "a =>", "a:"].map((unit) => `${`${unit}\n`.repeat(MANY)}a`),
  ];
  await assert.rejects(bundle([scripts]), ({ code, message }) => {
    assert.equal(code, 1, message);
    assert.equal(message.match(/^error\[limit\]/gm).length, scripts.length);
    return scripts.every((_, index) => message.includes(`C${index}.js:`));
  });
});

test("a long chain that ends in a syntax error is refused for that", async () => {
  await assert.rejects(bundle([["a+\n".repeat(10 * MANY)]]), { code: 1, message: /error\[syntax\]/ });
});

test("a flat script is not made deeper than a browser can read", async () => {
  const guards = (exit) => Array.from({ length: MANY }, (_, n) => `if (a === ${n}) ${exit(n)};`).join("\n");
  const [{ code }] = await bundle([
    [
      `function valued(a) { ${guards((n) => `return ${n}`)} return -1; }`,
      `function bare(a) { ${guards(() => "return")} reached = a; }`,
    ],
  ]);
  assert.deepEqual(run([code], `[valued(${MANY - 1}), valued(), bare(-2), bare(9), reached]`).value, [
    MANY - 1, -1, undefined, undefined, -2,
  ]);
});

test("what no browser accepts stays refused", async () => {
  const scripts = ["[f()] = 1", "f() &&= 1", "function f() { 'use strict'; for (var i = 0 in o); }"];
  await assert.rejects(bundle([scripts]), ({ message }) => scripts.every((_, index) => message.includes(`C${index}.js:`)));
});
