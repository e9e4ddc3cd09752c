import { testBehaviour } from "./support/behaviour.mjs";

const IS_STRICT = "(function () { return this === undefined; })()";

testBehaviour({
  "a strict first class leaves the next one sloppy": {
    classes: [`"use strict"; var first = ${IS_STRICT};`, `second = ${IS_STRICT}; with ({ n: 010 }) third = n;`],
    probe: "[first, second, third]",
    expected: [true, false, 8],
  },
  "a strict class between sloppy ones is the only strict one": {
    classes: [`var result = [${IS_STRICT}];`, `'use strict'; result.push(${IS_STRICT});`, `result.push(${IS_STRICT});`],
    expected: [false, true, false],
  },
  "top-level statements of a strict class stay strict": {
    classes: [
      "var result = [];",
      `"use strict";
       try { leaked = 1; } catch (error) { result.push(error.name); }
       try { Object.freeze(result.slice()).x = 1; } catch (error) { result.push(error.name); }
       eval("var evaluated = 1");`,
    ],
    expected: ["ReferenceError", "TypeError"],
  },
  "every kind of function in a strict class stays strict": {
    classes: [
      "var other;",
      `"use strict";
       function declared() { return ${IS_STRICT}; }
       function* generator() { yield ${IS_STRICT}; }
       var assigned = function () { return ${IS_STRICT}; };
       const arrow = () => ${IS_STRICT}, holder = { method() { return ${IS_STRICT}; } };
       let plain = function () { return ${IS_STRICT}; };`,
    ],
    probe: "[declared(), generator().next().value, assigned(), arrow(), holder.method(), plain()]",
    expected: [true, true, true, true, true, true],
  },
  "functions with default, rest and pattern parameters stay strict and hoisted": {
    classes: [
      `"use strict";
       var result = [withDefault(), withRest(), withPattern({})];
       function withDefault(value = ${IS_STRICT}) { return value; }
       function withRest(...values) { return values.concat(${IS_STRICT}); }
       function withPattern({ missing }) { return missing || ${IS_STRICT}; }`,
    ],
    expected: [true, [true], true],
  },
  "the last of two strict declarations wins, whatever their parameters": {
    classes: [`"use strict"; function twice(value = 1) { return value; } function twice() { return 2; }`],
    probe: "twice()",
    expected: 2,
  },
  "let, const and class of a strict class reach other classes, and start in order": {
    classes: [
      `"use strict"; var order = [1]; let a = order.push(2); order.push(3);
       class B { static at = order.push(4); } const { c = ${IS_STRICT} } = {}; order.push(5);`,
      "var result = [order, a, B.at, c];",
    ],
    expected: [[1, 2, 3, 4, 5], 2, 4, true],
  },
  "each form of var in a strict class makes a global": {
    classes: [
      `"use strict"; var bare, { a, b: [c] } = { a: 1, b: [2] };
       outer: for (var i = 0; i < 3; i++) continue outer;
       for (var key in { k: 1 }); for (var [item] of [[4]]); if (a) var inner = 5;`,
    ],
    probe: "[bare, a, c, i, key, item, inner]",
    expected: [undefined, 1, 2, 3, "k", 4, 5],
  },
  "this is the global object at the top of a strict class": {
    classes: [`"use strict"; var a = this; const b = this, c = () => this; this.d = 1;`],
    probe: "[a === window, b === window, c() === window, d]",
    expected: [true, true, true, 1],
  },
  "functions of a strict class keep the names of their variables": {
    classes: [`"use strict"; var a = function () {}; const b = () => 1, C = class {}; function d(x = 1) { return x; }`],
    probe: "[a.name, b.name, C.name, d.name]",
    expected: ["a", "b", "C", "d"],
  },
  "constants of a strict class name their functions, whatever the parameters": {
    classes: [`"use strict"; const a = (x = 1) => ${IS_STRICT}, { b = function (...x) {} } = {}, [c = ([x]) => x] = [];`],
    probe: "[a.name, b.name, c.name, a()]",
    expected: ["a", "b", "c", true],
  },
  "a sloppy class keeps its strict functions strict, and no others": {
    classes: [`(function () { "use strict"; window.inner = ${IS_STRICT}; })(); var outer = ${IS_STRICT};`],
    probe: "[inner, outer]",
    expected: [true, false],
  },
  "a directive after a comment and another directive counts": {
    classes: ["var other;", `/* header */ "use other"\n"use strict"\nvar result = ${IS_STRICT}`],
    expected: true,
  },
  "a string that is no directive does not become one at the top of a partition": {
    classes: [`;"use strict"; var a = ${IS_STRICT};`, `"use\\x20strict"; var b = ${IS_STRICT};`],
    probe: "[a, b]",
    expected: [false, false],
  },
  "a string that is no directive does not become one in a function": {
    classes: [`function sloppy() { ;"use strict"; return this === undefined; }
      function wrapped() { ("use strict"); var self = this; return !self; }
      function joined() { "use " + "strict"; var self = this; return !self; }`],
    probe: "[sloppy(), wrapped(), joined()]",
    expected: [false, false, false],
  },
});
