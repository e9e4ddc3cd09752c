/**
 * Checks for development. Every `assert*` does nothing unless `DEBUG` is set, so that the minifier may drop its calls.
 */
var AdfAssert = (function () {
  "use strict";

  /**
   * @param {string} expected
   * @param {(target: any) => boolean} test
   * @returns {(target: unknown, message?: string) => void}
   */
  const expecting = (expected, test) => (target, message) => {
    if (AdfAssert.DEBUG && !test(target)) fail(expected, target, message);
  };

  /**
   * @template {unknown[]} Rest
   * @param {(target: unknown, ...rest: Rest) => void} assertion
   * @returns {(target: unknown, ...rest: Rest) => void}
   */
  function orNull(assertion) {
    return (target, ...rest) => {
      if (target != null) assertion(target, ...rest);
    };
  }

  /**
   * @param {string} expected
   * @param {unknown} target
   * @param {string} [message]
   */
  function fail(expected, target, message) {
    const found = Object(target) === target ? Object.prototype.toString.call(target) : String(target);
    assertionFailed(`${message ? `${message}: ` : ""}expected ${expected}, found ${found}`);
  }

  /**
   * Throws, whether or not assertions are on.
   *
   * @param {string} [message]
   * @param {number} [_skipLevel]
   * @param {string} [reason]
   * @returns {never}
   */
  function assertionFailed(message, _skipLevel, reason) {
    throw new Error(["Assertion failed", message, reason].filter(Boolean).join(": "));
  }

  /** @type {(target: unknown, type: string, message?: string) => void} */
  const assertType = (target, type, message) => {
    if (AdfAssert.DEBUG && (target === null || typeof target !== type)) fail(`type ${type}`, target, message);
  };

  /** @type {(target: unknown, clazz: Function, message?: string) => void} */
  const assertPrototype = (target, clazz, message) => {
    if (AdfAssert.DEBUG && !(target instanceof clazz)) fail(`an instance of ${clazz.name}`, target, message);
  };

  /** @type {(target: unknown, first: Function, second: Function, message?: string) => void} */
  const assertPrototypes = (target, first, second, message) => {
    if (AdfAssert.DEBUG && !(target instanceof first || target instanceof second)) {
      fail(`an instance of ${first.name} or ${second.name}`, target, message);
    }
  };

  /** @type {(target: any, nodeName?: string) => void} */
  const assertDomElement = (target, nodeName) => {
    if (!AdfAssert.DEBUG) return;
    if (target?.nodeType !== Node.ELEMENT_NODE) fail("an element", target);
    if (nodeName && target.nodeName.toLowerCase() !== nodeName.toLowerCase()) fail(`<${nodeName}>`, target);
  };

  /** @type {(value: any, set: object, message?: string) => void} */
  const assertInSet = (value, set, message) => {
    if (AdfAssert.DEBUG && !Object.hasOwn(set, value)) fail(`one of ${Object.keys(set).join(", ")}`, value, message);
  };

  /** @param {any} target */
  const isNumeric = (target) => !Number.isNaN(parseFloat(target) - target);

  const assertArray = expecting("an array", Array.isArray);
  const assertBoolean = expecting("a boolean", (target) => typeof target === "boolean");
  const assertDate = expecting("a date", (target) => target instanceof Date);
  const assertDomNode = expecting("a DOM node", (target) => target?.nodeType !== undefined);
  const assertFunction = expecting("a function", (target) => typeof target === "function");
  const assertNumber = expecting("a number", (target) => typeof target === "number");
  const assertObject = expecting("an object", (target) => typeof target === "object" && target !== null);
  const assertString = expecting("a string", (target) => typeof target === "string");

  return {
    DEBUG: /** @type {boolean} */ (false),

    /** @returns {void} */
    forceDebug() {
      AdfAssert.DEBUG = true;
    },

    assertionFailed,
    failedInAbstractFunction: () => assertionFailed("an abstract function was called"),
    /** @param {Function} func */
    getFunctionName: (func) => func.name || null,
    getStackString: () => new Error().stack ?? "",

    assert: expecting("a true condition", Boolean),
    assertArray,
    assertArrayOrNull: orNull(assertArray),
    // Misspelt in Oracle's API too.
    assertArrrayAndNotNull: assertArray,
    assertBoolean,
    assertBooleanOrNull: orNull(assertBoolean),
    assertDate,
    assertDateOrNull: orNull(assertDate),
    assertDomElement,
    assertDomElementOrNull: orNull(assertDomElement),
    assertDomNode,
    assertDomNodeOrNull: orNull(assertDomNode),
    assertFunction,
    assertFunctionOrNull: orNull(assertFunction),
    assertInSet,
    assertNonEmptyString: expecting("a non-empty string", (target) => typeof target === "string" && target !== ""),
    assertNonNumeric: expecting("something not numeric", (target) => !isNumeric(target)),
    assertNumber,
    assertNumberOrNull: orNull(assertNumber),
    assertNumeric: expecting("something numeric", isNumeric),
    assertObject,
    assertObjectOrNull: orNull(assertObject),
    assertPrototype,
    assertPrototypeOrNull: orNull(assertPrototype),
    assertPrototypes,
    assertString,
    assertStringOrNull: orNull(assertString),
    assertType,
  };
})();
