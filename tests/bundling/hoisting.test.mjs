import { testBehaviour } from "./support/behaviour.mjs";

// No two cases share a function's name: a second definition anywhere in the application also delays a function.
testBehaviour({
  "a function can be called above its declaration in its own class": {
    classes: ["var seen = typeof early;", "var result = early(); function early() { return 1; }"],
    expected: 1,
  },
  "a redefinition takes effect only when its class starts": {
    classes: [
      "function version() { return 1; }",
      "var result = [version()];",
      "result.push(version()); function version() { return 2; }",
    ],
    expected: [1, 2],
  },
  "a later declaration replaces an earlier assignment": {
    classes: ["var handler = 'placeholder';", "function handler() {}"],
    probe: "typeof handler",
    expected: "function",
  },
  "no probe sees a later class's function": {
    classes: [
      "var result = [typeof byType, window.byProperty, 'byKey' in window && window['byKey'] !== undefined];",
      "function byType() {} function byProperty() {} function byKey() {}",
    ],
    expected: ["undefined", undefined, false],
  },
  "a probe in another class's function does not see a later function": {
    classes: ["function has() { return typeof plugin; }", "var result = has();", "function plugin() {}"],
    expected: "undefined",
  },
  "a fallback does not outlive the real function": {
    classes: [
      "if (!window.format) format = function () { return 'fallback'; };", "function format() { return 'real'; }",
    ],
    probe: "format()",
    expected: "real",
  },
  "a built-in can be saved before a later class replaces it": {
    classes: ["var nativeParse = parseInt;", "function parseInt(text) { return nativeParse(text, 10) + 1; }"],
    probe: "parseInt('41')",
    expected: 42,
  },
  "a delayed function calls whatever its name holds by then": {
    classes: [
      "var probed = typeof countdown;",
      "function countdown(n) { return n ? countdown(n - 1) : 'first'; } var original = countdown;",
      "countdown = function () { return 'second'; };",
    ],
    probe: "[original.name, original(1)]",
    expected: ["countdown", "second"],
  },
  "a delayed constructor still shows its name in its text": {
    classes: ["var probed = typeof Widget;", "function Widget() {}"],
    probe: String.raw`/function\s*(\w*)/.exec(Widget)[1]`,
    expected: "Widget",
  },
  "a delayed constructor that mentions itself keeps its name in its text, and sees its replacement": {
    classes: [
      "var probed = typeof Gauge;",
      "function Gauge(Gauge$) { return [Gauge$ || Gauge.size, new Gauge.Part().n, typeof Gauge, Gauge()]; }",
      "var first = Gauge; Gauge = function () { return this === window; }; Gauge.size = 2;",
      "Gauge.Part = function () { this.n = 3; };",
    ],
    probe: String.raw`[/function\s*(\w*)/.exec(first)[1], first()]`,
    expected: ["Gauge", [2, 3, "function", true]],
  },
  "a delayed function keeps its name where a local is shortened to the same": {
    classes: ["var probed = typeof e;", "function e(value) { return value; }"],
    probe: String.raw`[/function\s*(\w*)/.exec(e)[1], e(1)]`,
    expected: ["e", 1],
  },
  "a delayed function can replace itself": {
    classes: ["var probed = typeof lazy;", "function lazy() { lazy = function () { return 2; }; return 1; }"],
    probe: "[lazy.name, lazy(), lazy()]",
    expected: ["lazy", 1, 2],
  },
  "a delayed function can be called await or yield, or have a label": {
    classes: [
      "var result = [typeof await, typeof yield, typeof labelled];",
      "async function await() {} function* yield() {} label: function labelled() {}",
    ],
    probe: "[result, await.name, yield.name, labelled.name]",
    expected: [["undefined", "undefined", "undefined"], "await", "yield", "labelled"],
  },
  "a top-level block function becomes a global when its block runs": {
    classes: [
      "var result = [typeof taken];",
      "result.push(typeof taken); if (result) { function taken() {} } if (!result) { function skipped() {} }",
      "result.push(typeof taken, typeof skipped);",
    ],
    expected: ["undefined", "undefined", "function", "undefined"],
  },
  "a block function of a strict class stays in its block": {
    classes: ["var other;", `"use strict"; { function hidden() { return 1; } var result = hidden(); }`],
    probe: "[result, typeof hidden]",
    expected: [1, "undefined"],
  },
  "the branch that runs chooses between two block functions": {
    classes: [
      "function pick(a) { if (a) { function f() { return 1; } } else { function f() { return 2; } } return f(); }",
    ],
    probe: "[pick(true), pick(false)]",
    expected: [1, 2],
  },
  "a local block function has no value before its block": {
    classes: [
      "var result = (function () { var before = typeof f; { function f() {} } return [before, typeof f]; })();",
    ],
    expected: ["undefined", "function"],
  },
  "a local block function overwrites a variable of its name": {
    classes: ["function overwrite() { var f = 1; { function f() {} } return typeof f; }"],
    probe: "overwrite()",
    expected: "function",
  },
});
