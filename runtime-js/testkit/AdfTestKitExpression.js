/** @typedef {(variables: any) => any} AdfTestKitTerm */

/** Text with EL expressions in it. It is parsed here, so nothing in a page is ever run as JavaScript by mistake. */
var AdfTestKitExpression = class {
  /** Thrown by an expression that needs a value that the test has not given. */
  static #UNKNOWN = Symbol("unknown");

  static #EXPRESSION = /\\[#$]\{|[#$]\{((?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^'"}])*)}/g;
  static #TOKEN =
    /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\d+(?:\.\d+)?|\w+:\w+(?=\()|[\p{L}\p{N}_$]+|[=!<>+]=|&&|\|\||\S/gu;

  /** @type {Record<string, string>} */
  static #SPELLINGS = {
    or: "||",
    and: "&&",
    eq: "==",
    ne: "!=",
    lt: "<",
    gt: ">",
    le: "<=",
    ge: ">=",
    div: "/",
    mod: "%",
    not: "!",
  };

  /** @type {Record<string, (left: any, right: () => any) => unknown>[]} From the loosest to the tightest. */
  static #OPERATORS = [
    { "||": (a, b) => this.isTrue(a) || this.isTrue(b()) },
    { "&&": (a, b) => this.isTrue(a) && this.isTrue(b()) },
    { "==": (a, b) => this.#equal(a, b()), "!=": (a, b) => !this.#equal(a, b()) },
    { "<": (a, b) => a < b(), ">": (a, b) => a > b(), "<=": (a, b) => a <= b(), ">=": (a, b) => a >= b() },
    { "+=": (a, b) => `${a ?? ""}${b() ?? ""}` },
    { "+": (a, b) => Number(a) + Number(b()), "-": (a, b) => a - b() },
    { "*": (a, b) => a * b(), "/": (a, b) => a / b(), "%": (a, b) => a % b() },
  ];

  /** @type {Record<string, (...args: any[]) => unknown>} Others come from the test's values, by the same name. */
  static #FUNCTIONS = {
    "fn:length": (value) => value?.length ?? 0,
    "fn:contains": (text, part) => String(text ?? "").includes(part),
    "fn:startsWith": (text, part) => String(text ?? "").startsWith(part),
    "fn:endsWith": (text, part) => String(text ?? "").endsWith(part),
    "fn:toLowerCase": (text) => String(text ?? "").toLowerCase(),
    "fn:toUpperCase": (text) => String(text ?? "").toUpperCase(),
    "fn:trim": (text) => String(text ?? "").trim(),
  };

  /** @type {string[]} */
  #tokens;
  /** @type {{ owner: AdfTestKitTerm, key: AdfTestKitTerm, term: AdfTestKitTerm } | undefined} */
  #lastProperty;
  #source;
  #term;

  /** @param {string} source What stands between the braces. */
  constructor(source) {
    this.#source = source;
    this.#tokens = [...(source.match(AdfTestKitExpression.#TOKEN) ?? [])];
    this.#term = this.#conditional();
    if (this.#tokens.length) this.#fail();
  }

  /**
   * @param {string} text
   * @param {object} variables
   * @param {(expression: string) => void} onUnknown
   * @returns {any} The value of an expression that stands alone, undefined if it is unknown, and otherwise text.
   */
  static evaluate(text, variables, onUnknown) {
    /** @type {(expression: string, source: string) => unknown} */
    const valueOf = (expression, source) =>
      this.#known(
        () => new this(source).#term(variables),
        () => onUnknown(expression),
      );
    const [first] = text.matchAll(this.#EXPRESSION);
    if (first?.[0] === text && first[1] !== undefined) return valueOf(text, first[1]);
    return text.replace(this.#EXPRESSION, (part, source) =>
      source === undefined ? part.slice(1) : String(valueOf(part, source) ?? ""),
    );
  }

  /**
   * @param {string} text
   * @param {object} variables
   * @param {unknown} value
   * @returns {boolean} Whether the text names a property of an object that the test has given.
   */
  static assign(text, variables, value) {
    const [first] = text.matchAll(this.#EXPRESSION);
    const expression = first?.[0] === text && first[1] !== undefined ? new this(first[1]) : undefined;
    if (!expression || expression.#lastProperty?.term !== expression.#term) return false;
    const { owner, key } = expression.#lastProperty;
    return this.#known(() => Reflect.set(Object(owner(variables)), key(variables), value)) ?? false;
  }

  /**
   * @param {() => any} action
   * @param {() => void} [otherwise]
   */
  static #known(action, otherwise) {
    try {
      return action();
    } catch (error) {
      if (error !== this.#UNKNOWN) throw error;
      return void otherwise?.();
    }
  }

  /** @param {unknown} value */
  static isTrue(value) {
    return String(value).toLowerCase() === "true";
  }

  /**
   * @param {unknown} first
   * @param {unknown} second
   */
  static #equal(first, second) {
    if (first == null || second == null) return first == null && second == null;
    if (typeof first === "number" || typeof second === "number") return Number(first) === Number(second);
    return typeof first === typeof second ? first === second : String(first) === String(second);
  }

  /**
   * @param {any} owner
   * @param {any} key
   */
  static #property(owner, key) {
    if (owner === null) return null;
    const value = owner instanceof Map ? owner.get(key) : owner[key];
    if (value === undefined) throw this.#UNKNOWN;
    return value;
  }

  /** @returns {never} */
  #fail() {
    const found = this.#tokens.length ? `"${this.#tokens[0]}"` : "its end";
    throw new Error(`can't read #{${this.#source}} at ${found}`);
  }

  /** @param {string[]} wanted */
  #take(...wanted) {
    const [token] = this.#tokens;
    const operator = Object.hasOwn(AdfTestKitExpression.#SPELLINGS, token)
      ? AdfTestKitExpression.#SPELLINGS[token]
      : token;
    if (!wanted.includes(operator)) return undefined;
    this.#tokens.shift();
    return operator;
  }

  /** @param {string} end */
  #closedBy(end) {
    const term = this.#conditional();
    if (!this.#take(end)) this.#fail();
    return term;
  }

  /** @returns {AdfTestKitTerm} */
  #conditional() {
    const condition = this.#binary(0);
    if (!this.#take("?")) return condition;
    const [yes, no] = [this.#closedBy(":"), this.#conditional()];
    return (variables) => (AdfTestKitExpression.isTrue(condition(variables)) ? yes : no)(variables);
  }

  /**
   * @param {number} level
   * @returns {AdfTestKitTerm}
   */
  #binary(level) {
    const operators = AdfTestKitExpression.#OPERATORS[level];
    if (!operators) return this.#unary();
    let term = this.#binary(level + 1);
    for (let operator; (operator = this.#take(...Object.keys(operators)));) {
      const [left, right, apply] = [term, this.#binary(level + 1), operators[operator]];
      term = (variables) => apply(left(variables), () => right(variables));
    }
    return term;
  }

  /** @returns {AdfTestKitTerm} */
  #unary() {
    const operator = this.#take("!", "-", "empty");
    if (!operator) return this.#postfix(this.#primary());
    const operand = this.#unary();
    if (operator === "!") return (variables) => !AdfTestKitExpression.isTrue(operand(variables));
    if (operator === "-") return (variables) => -operand(variables);
    return (variables) => {
      const value = operand(variables);
      return value?.constructor === Object
        ? AdfCollections.isEmpty(value)
        : value === null || (value.length ?? value.size) === 0;
    };
  }

  /**
   * @param {AdfTestKitTerm} owner
   * @returns {AdfTestKitTerm}
   */
  #postfix(owner) {
    const opening = this.#take(".", "[");
    if (!opening) return owner;
    const name = opening === "." ? (this.#tokens.shift() ?? this.#fail()) : "";
    const key = name ? () => name : this.#closedBy("]");
    if (this.#take("(")) return this.#postfix(this.#call(owner, key));
    /** @type {AdfTestKitTerm} */
    const term = (variables) => AdfTestKitExpression.#property(owner(variables), key(variables));
    this.#lastProperty = { owner, key, term };
    return this.#postfix(term);
  }

  /**
   * @param {AdfTestKitTerm} owner
   * @param {AdfTestKitTerm} key
   * @returns {AdfTestKitTerm}
   */
  #call(owner, key) {
    /** @type {AdfTestKitTerm[]} */
    const operands = [];
    while (!this.#take(")")) {
      operands.push(this.#conditional());
      this.#take(",");
    }
    return (variables) => {
      const self = owner(variables);
      const method = AdfTestKitExpression.#property(self, key(variables));
      return (
        method?.apply(
          self,
          operands.map((operand) => operand(variables)),
        ) ?? null
      );
    };
  }

  /** @returns {AdfTestKitTerm} */
  #primary() {
    if (this.#take("(")) return this.#closedBy(")");
    if (!/^(['"].|[\p{L}\p{N}_$])/su.test(this.#tokens[0] ?? "")) this.#fail();
    const token = /** @type {string} */ (this.#tokens.shift());
    if (/^['"]/.test(token)) return () => token.slice(1, -1).replace(/\\(.)/g, "$1");
    if (/^\d/.test(token)) return () => Number(token);
    if (/^(true|false|null)$/.test(token)) return () => JSON.parse(token);
    if (!this.#take("(")) return (variables) => AdfTestKitExpression.#property(variables, token);
    return this.#call(
      (variables) => (token in variables ? variables : AdfTestKitExpression.#FUNCTIONS),
      () => token,
    );
  }
};
