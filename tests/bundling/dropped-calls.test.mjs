import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "./support/behaviour.mjs";
import { bundle } from "./support/bundle.mjs";

/** Stand-ins that record each call that reaches them. */
const RECORDERS = `
  var calls = [];
  function note(name) { calls.push(name); return name; }
  function recorder(names) {
    return Object.fromEntries(names.map((name) => [name, () => note(name)]));
  }
  var AdfAssert = recorder(["assert", "assertString", "assertionFailed", "failedInAbstractFunction"]);
  var AdfLogger = { FINE: 500, SEVERE: 1000, LOGGER: recorder(["fine", "info", "warning", "severe", "logMessage"]) };`;

const SCRIPTS = {
  assertions: "AdfAssert.assert(true); AdfAssert.assertString('a', 'message');",
  failures: "AdfAssert.assertionFailed('a'); AdfAssert.failedInAbstractFunction();",
  levels:
    "['x'].forEach(function (m) { AdfLogger.LOGGER.fine(m); AdfLogger.LOGGER.info(m); AdfLogger.LOGGER.warning(m); });",
  messages: `function log(level) { AdfLogger.LOGGER.logMessage(level, note("unknown")); }
    AdfLogger.LOGGER.logMessage(AdfLogger.FINE, note("low"));
    AdfLogger.LOGGER.logMessage(AdfLogger.SEVERE, note("high")); log(1);`,
  effects: `var n = 0, o = { get p() { return note("getter"); } };
    AdfAssert.assert(note("first"), n++ + note("second")); AdfLogger.LOGGER.fine(o.p, n += 2); note(n);`,
  operands: `function check(a) { AdfAssert.assert(a != null && typeof a == "string", "bad " + a + [a ? 1 : 2]); }`,
  conditions: `AdfAssert.assert(0 && note("skipped"), 1 ? note("taken") : note("other"), !note("negated") || 1);`,
  spread: "AdfAssert.assert(...{ *[Symbol.iterator]() { note('iterated'); } });",
  branches: `function f(a) { if (a) AdfAssert.assert(a); else note("else"); note("after"); } f(1); f(0);`,
  values: "note(AdfAssert.assert(true) + '!');",
  shadowed: `(function (AdfAssert) { AdfAssert.assert(1); })({ assert: function () { note("own"); } });`,
};

async function callsWith(...flags) {
  const partitions = await bundle(Object.values(SCRIPTS).map((script) => [script]), ...flags);
  const calls = partitions.map(({ code }) => run([RECORDERS, code], "calls").value);
  return Object.fromEntries(Object.keys(SCRIPTS).map((name, index) => [name, calls[index]]));
}

const [byDefault, quiet, asserting] = await Promise.all([
  callsWith(),
  callsWith("--log-level", "warning"),
  callsWith("--assertions"),
]);

test("assertions are dropped by default", () => {
  assert.deepEqual(byDefault.assertions, []);
});

test("with --assertions and no log level, every call is made as it was written", () => {
  for (const [name, script] of Object.entries(SCRIPTS)) {
    assert.deepEqual(asserting[name], run([RECORDERS, script], "calls").value, name);
  }
});

test("calls that report a failure are never dropped", () => {
  assert.deepEqual(quiet.failures, ["assertionFailed", "failedInAbstractFunction"]);
});

test("logging is kept without --log-level", () => {
  assert.deepEqual(byDefault.levels, ["fine", "info", "warning"]);
});

test("only logging below the level is dropped", () => {
  assert.deepEqual(quiet.levels, ["warning"]);
});

test("logMessage is dropped only where its level is known to be too low", () => {
  assert.deepEqual(quiet.messages, ["low", "high", "logMessage", "unknown", "logMessage"]);
});

test("the arguments of a dropped call keep their side effects, in order", () => {
  assert.deepEqual(quiet.effects, ["first", "second", "getter", 3]);
});

test("arguments that only build the condition and the message go with the call", async () => {
  const [{ code }] = await bundle([[SCRIPTS.operands]]);
  assert.equal(code, "function check(e){}\n");
});

test("a side effect in an argument stays as conditional as it was", () => {
  assert.deepEqual(quiet.conditions, ["taken", "negated"]);
});

test("a spread argument is still iterated", () => {
  assert.equal(quiet.spread[0], "iterated");
});

test("dropping the only statement of a branch leaves the branches as they were", () => {
  assert.deepEqual(quiet.branches, ["after", "else", "after"]);
});

test("a call whose value is used is kept", () => {
  assert.deepEqual(quiet.values, ["assert", "assert!"]);
});

test("a local that is named AdfAssert is left alone", () => {
  assert.deepEqual(quiet.shadowed, ["own"]);
});
