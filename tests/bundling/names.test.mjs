import { testBehaviour } from "./support/behaviour.mjs";
import { testSpelling } from "./support/spelling.mjs";

testSpelling({
  "a variable is spelt by what it is for": [
    [
      "var self = this, found = [], other = g(); for (var n = 0, count = e.length; n < count; n++) g(self, found, other);",
      "var h=this,f=[],s=g();for(var i=0,l=e.length;i<l;i++)g(h,f,s)",
    ],
    ["for (var key in e) g(key);", "for(var i in e)g(i)"],
  ],
  "what many functions share leaves them their usual letters": [
    [
      "var registry = g(); g((x) => x + registry, (y) => y + registry, (z) => z + registry);",
      "var R=g();g(e=>e+R,e=>e+R,e=>e+R)",
    ],
  ],
  "eval and with keep the names of their own scopes, and no others": [
    ["var seen = 1; eval(e); return (inner) => inner;", "var seen=1;eval(e);return e=>e"],
    ["g(function (seen) { with (g) seen(); }, (other) => other);", "g(function(seen){with(g)seen()},e=>e)"],
  ],
  "names that libraries look for in a function's text stay": ["return function($super,require){}"],
});

const many = Array.from({ length: 3200 }, (_, index) => `value${index}`);

testBehaviour({
  "local functions and classes keep their names, given or inferred": {
    classes: [
      `function all(fallback = () => {}) {
         function declared() {} class Kind {} var assigned, logical, first = function () {}, wrapped = (class {});
         assigned = () => {}; logical ||= function () {};
         var { inObject = function () {} } = {}, [inArray = function () {}] = [];
         return [declared, Kind, first, wrapped, assigned, logical, inObject, inArray, fallback, function own() {}];
       }`,
    ],
    probe: String.raw`[all().map((each) => each.name).join(), /\w+\(/.exec(all()[0])[0]]`,
    expected: ["declared,Kind,first,wrapped,assigned,logical,inObject,inArray,fallback,own", "declared("],
  },
  "a var in a catch clause assigns to the clause's parameter, and declares another": {
    classes: [
      `var error = "global";
       function caught() { try { throw 1; } catch (error) { var error = 2, inside = error; } return [inside, error]; }`,
    ],
    probe: "caught()",
    expected: [2, undefined],
  },
  "a var that repeats a parameter starts with its value, apart from what a default sees": {
    classes: ["function repeat(value, peek = () => value) { var value, was = value; value = 2; return [was, value, peek()]; }"],
    probe: "repeat(1)",
    expected: [1, 2, 1],
  },
  "a default sees the variable outside, and not the one in the body": {
    classes: ["function outer() { var value = 1; return (function (copy = value) { var value = 2; return copy; })(); }"],
    probe: "outer()",
    expected: 1,
  },
  "a block's variable does not take the place of an outer one": {
    classes: [
      `function outer(value) { return function () { { let value = 2; seen = value; } return [value, seen]; }; }
       function strictly(g) { "use strict"; return function () { { function g() {} } return g; }; }`,
    ],
    probe: "[outer(1)(), strictly(3)()]",
    expected: [[1, 2], 3],
  },
  "a short name hides no name that is kept": {
    classes: ["function mix(first) { function e() { return 1; } return function (second) { return e() + first + second; }; }"],
    probe: "mix(10)(100)",
    expected: 111,
  },
  "a variable called arguments or eval keeps its meaning": {
    classes: ["function odd(local) { var arguments, eval = window.eval; return [arguments.length, eval('local')]; }"],
    probe: "odd(7)",
    expected: [1, 7],
  },
  "shorthand properties keep their keys": {
    classes: ["function pack(source, __proto__) { var { width, height = 2 } = source; return { width, height, __proto__ }; }"],
    probe: "Object.entries(pack({ width: 1 }, 3))",
    expected: [["width", 1], ["height", 2], ["__proto__", 3]],
  },
  "thousands of variables in one function stay apart": {
    classes: [`function sum() { function et() {} var ${many.map((name) => `${name} = 1`)}; return [${many}, et.name]; }`],
    probe: "sum().join('')",
    expected: `${"1".repeat(many.length)}et`,
  },
});
