// Variables whose values a minifier that follows data would get wrong.

import { testBehaviour } from "./support/behaviour.mjs";

testBehaviour({
  "a copy of a parameter outlasts a shift of arguments": {
    classes: ["function first(x) { var copy = x; [].shift.call(arguments); return copy; }"],
    probe: "first(1, 2)",
    expected: 1,
  },
  "a variable is undefined until it gets its value": {
    classes: [
      "function copied() { var copy = y; var y = 1; return copy; }",
      "function hoisted() { var early = read(); var y = 1; function read() { return y; } return [early, read()]; }",
    ],
    probe: "[copied(), hoisted()]",
    expected: [undefined, [undefined, 1]],
  },
  "a copy of a parameter does not follow a write to arguments": {
    classes: ["function keep(x) { var copy = x; arguments[0] = 2; return copy; }"],
    probe: "keep(1)",
    expected: 1,
  },
  "a second declaration is an assignment": {
    classes: ["function f(a, b) { var old = (function () { return b; })(); var b = a; return [old, b]; }"],
    probe: "f(1, 2)",
    expected: [2, 1],
  },
  "a second declaration of a global can read the first": {
    classes: ["var total = Math.abs(-1); var total = total + 1;"],
    probe: "total",
    expected: 2,
  },
  "the right side of a compound assignment sees the variable": {
    classes: ["function f(x) { var sum; function peek() { return sum; } keep = peek; sum = x; sum += keep(); return sum; }"],
    probe: "f(2)",
    expected: 4,
  },
  "products are not regrouped": {
    classes: ["function scale(x, a, b) { x *= a; x *= b; return x; }"],
    probe: "scale(0.1, 0.2, 0.3)",
    expected: 0.1 * 0.2 * 0.3,
  },
  "private names stay apart, and within reach of eval": {
    classes: [
      "var Pair = class { #t = 1; #e = 2; both() { return [this.#t, this.#e, #e in this]; } };",
      "var Peek = class { #secret = 3; peek() { return eval('this.#secret'); } };",
    ],
    probe: "[new Pair().both(), new Peek().peek()]",
    expected: [[1, 2, true], 3],
  },
  "a short name is not given where a global has it": {
    classes: ["try { window.missing.more; } catch (error) { var o = error.name, s = 1, e = 2; }"],
    probe: "[o, s, e]",
    expected: ["TypeError", 1, 2],
  },
  "a dead loop declares nothing": {
    classes: ["var key; function set() { if (false) { for (key in window); } key = 1; }"],
    probe: "(set(), key)",
    expected: 1,
  },
});
