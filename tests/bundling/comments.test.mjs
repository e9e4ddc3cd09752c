import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "./support/behaviour.mjs";
import { bundleBothWays } from "./support/bundle.mjs";

const NOTICES = [
  "/*! Bang 1.0 */",
  "/** @license MIT */",
  "/* @preserve this */",
  "/* © Ünï GmbH */",
  "// Copyright Lines Ltd\n// All rights reserved.",
];
const SHARED = "/* Licensed to everyone */";

const [noticed, placed, repeated, plain, mapped] = await bundleBothWays([
  NOTICES.map((notice, at) => `${notice}\nvar n${at} = 1;`),
  ["function f() { if (false) { /*! dead */ g(); } }\n/*! last */", "/*! alone */", "/*! strict */ 'use strict'; f();"],
  [`${SHARED} var a;`, `${SHARED} var b;`],
  ["// Explains.\nfunction add(firstValue) {\n  return firstValue + 1;\n}", "// Erklärt.\nvar größe = add(1);"],
  ["var a = 1;\n//# sourceMappingURL=old.js.map", "var b = '//# sourceURL=text';\n//# sourceURL=old.js"],
]);

for (const mode of ["minified", "debug"]) {
  test(`every style of licence comment survives beside a ${mode} partition, in order`, () => {
    assert.equal(noticed[mode].licences, NOTICES.map((notice) => `${notice}\n`).join("\n"));
  });

  test(`a licence comment survives wherever it stands in a class of a ${mode} partition`, () => {
    assert.deepEqual(placed[mode].licences.match(/\w+/g), ["dead", "last", "alone", "strict"]);
  });

  test(`a notice that classes share is written once beside a ${mode} partition`, () => {
    assert.equal(repeated[mode].licences, `${SHARED}\n`);
  });

  test(`a ${mode} partition without notices has no licence file`, () => {
    assert.ok(plain[mode].file);
    assert.equal(plain[mode].licences, undefined);
  });

  test(`a class's own source map comments do not speak for a ${mode} partition`, () => {
    assert.doesNotMatch(mapped[mode].code, /old\.js/);
    assert.equal(run([mapped[mode].code], "b").value, "//# sourceURL=text");
  });
}

test("a debug partition marks where each class starts", () => {
  const [before, ...parts] = plain.debug.code.split(/^\/\/ ==== (.*) ====\n/m);
  assert.equal(before, "");
  assert.deepEqual([parts[0], parts[2]], plain.debug.classes.map(({ path }) => path));
  assert.ok(parts[1].startsWith(plain.debug.classes[0].text), parts[1]);
  assert.ok(parts[3].startsWith(String.raw`// Erkl\u00e4rt.`), parts[3]);
});

test("a minified partition has no markers, comments or long local names", () => {
  assert.match(plain.minified.code, /function add\(/);
  assert.doesNotMatch(plain.minified.code, /====|Explains|Erkl|firstValue/);
});

test("a class with conditional compilation keeps those comments, and the names that they use", async () => {
  const body = `function detect(version) {
    /*@cc_on version = @_jscript_version; @*/
    /*@if (@_win32) version += 1; @else @*/ version += 2; /*@end @*/
    return /*@cc_on!@*/false || version;
  }`;
  const partitions = await bundleBothWays([[body], [`// é\n${body}`], [`"use strict"; ${body}`]]);
  const withoutSpaces = (text) => text.replace(/\s/g, "").replace(`"usestrict";`, "");
  for (const { minified } of partitions) assert.ok(withoutSpaces(minified.code).includes(withoutSpaces(body)), minified.code);
});

test("a comment that only starts with @ does not keep a class from being minified", async () => {
  const [{ minified }] = await bundleBothWays([["/*@ngInject*/ function f(longName) { /*@settings*/ return longName; }"]]);
  assert.equal(minified.code, "function f(e){return e}\n");
});
