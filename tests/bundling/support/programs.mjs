// Random programs in the style of old scripts. Each ends, and tells `log` what it sees.

import { seededBytes } from "../../support/seeded.mjs";

const NAMES = ["a", "b", "c", "d", "e"];

/** A script that works on `a` and `b`, in a function of its own or, for one seed in four, as globals. */
export function randomProgram(seed) {
  const isGlobal = seed % 4 === 0;
  const bytes = seededBytes(`program ${seed}`, 16384).values();
  const pick = (choices) => choices[bytes.next().value % choices.length];
  const name = () => pick(NAMES);
  const leaf = () => pick([name, name, name, () => pick(["0", "1", "2", "'x'", "null", "true", "false", "undefined"])])();

  function expression(depth, canCall) {
    if (depth === 0) return leaf();
    const inner = () => expression(depth - 1, canCall);
    return pick([
      leaf,
      leaf,
      () => `log(${inner()})`,
      () => `(${inner()} ${pick(["+", "-", "==", "!==", "<", "&&", "&&", "||", "||", "??", ","])} ${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `(${pick(["!", "!", "typeof ", "void ", "-"])}${inner()})`,
      () => `(${name()} ${pick(["=", "+="])} ${inner()})`,
      () => `(${name()}++)`,
      () => ((same) => pick([`(${same} = ${same} + ${inner()})`, `(${same} ? ${same} : ${inner()})`]))(name()),
      () => ((same) => `(${inner()} ? ${same} = ${inner()} : ${same} = ${inner()})`)(name()),
      () => `("a" in box === ${inner()})`,
      () => `((${name()}, first = ${name()}) => { var ${name()}; return first + ${inner()}; })(${inner()})`,
      () => `(box.value = ${inner()})`,
      () => (isGlobal ? "box.value" : pick(["box.value", "arguments[0]", "(arguments[1] = 7)"])),
      () => (canCall ? `helper(${inner()})` : leaf()),
      () => `(function (${name()}) { return ${inner()}; })(${inner()})`,
    ])();
  }

  function statements(depth, canCall, exits = []) {
    const value = () => expression(2, canCall);
    const block = (...more) => `{ ${statements(depth - 1, canCall, [...exits, ...more])} }`;
    const loopBody = () => block("break", "continue");
    const exit = () => pick([...exits, ...(isGlobal ? [`throw ${value()}`] : ["return", `return ${value()}`])]);
    const simple = [
      () => `var ${name()} = ${value()};`,
      () => `var ${name()} = ${leaf()};`,
      () => `${name()} = ${value()};`,
      () => `log(${value()});`,
      () => `${value()};`,
      () => `var ${name()};`,
      () => `if (${value()}) ${exit()};`,
      () => `if (${value()}) { log(${leaf()}); ${exit()}; }${pick(["", ` else ${exit()};`])}`,
    ];
    const compound = [
      () => `if (${value()}) ${block()}`,
      () => `if (${value()}) ${block()} else ${block()}`,
      () => `{ ${pick(["let", "const"])} ${name()} = ${value()}; log(${value()}); if (${value()}) ${exit()}; }`,
      () => `block${depth}: ${block(`break block${depth}`)}`,
      () => pick([() => `with (spy) ${block()}`, () => `log(eval("${name()}"));`, block, block])(),
      () => `try ${block()} finally ${block()}`,
      () => `for (var i${depth} = 0; i${depth} < 2; ++i${depth}) ${loopBody()}`,
      () => `for (var ${name()} = ${value()}${pick(["", `, ${name()} = ${leaf()}`])}; box.turns++ < 3; ) ${loopBody()}`,
      () => `for (${pick(["", "var "])}${name()} in { k: 1, l: 2 }) ${loopBody()}`,
      () => `try { if (${value()}) throw ${value()}; ${block()} } catch (${name()}) ${block()}`,
      () => `switch (${value()}) { case 0: ${block("break")} case 1: ${block()} break; default: ${block()} break; }`,
    ];
    const kinds = depth > 0 ? [...simple, ...simple, ...compound] : simple;
    return Array.from({ length: pick([1, 2, 3]) }, () => pick(kinds)()).join(" ");
  }

  const helper = `function helper(${name()}) { ${statements(0, false)} return ${expression(1, false)}; }`;
  const parts = [statements(2, true), statements(1, true), "var c, d, e;"];
  parts.splice(pick([0, 1, 2]), 0, helper);
  const code = `${parts.join("\n")} log([${name()}, ${name()}]);`;
  return isGlobal ? code : `box.run = function (a, b) { ${code} }; log(box.run(a, b));`;
}
