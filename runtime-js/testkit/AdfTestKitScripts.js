/** Runs a fragment's scripts as the page would, in the global scope, and collects what they throw. */
var AdfTestKitScripts = class {
  /** @type {Map<string, [string, unknown][]>} The globals that each script made when it last ran. */
  static #earlierRuns = new Map();

  footprint = new AdfTestKitFootprint();
  /** @type {unknown[]} */
  #errors = [];
  #listening = new AbortController();

  constructor() {
    /** @param {ErrorEvent} event */
    const collect = (event) => {
      event.preventDefault();
      this.report(event.error ?? new Error(event.message));
    };
    window.addEventListener("error", collect, { signal: this.#listening.signal });
  }

  /** @param {unknown} error */
  report(error) {
    this.#errors.push(error);
  }

  /** Throws what has been collected since the last call, if anything. */
  check() {
    const errors = this.#errors.splice(0);
    if (errors.length === 1) throw errors[0];
    if (errors.length) throw new AggregateError(errors, errors.join("\n"));
  }

  /**
   * @param {string} text
   * @param {AdfTestKitNode} node The tag that asks for it.
   * @param {string} [url] Its name in a stack trace.
   */
  run(text, node, url) {
    const before = AdfTestKitFootprint.globals();
    const { error } = this.#execute(url ? `${text}\n//# sourceURL=${encodeURI(url)}` : text);
    const earlier = AdfTestKitScripts.#earlierRuns.get(text);
    if (!error) {
      AdfTestKitScripts.#earlierRuns.set(text, AdfTestKitFootprint.changedSince(before));
    } else if (error instanceof SyntaxError && earlier) {
      // It declares something with `let`, `const` or `class`, which a window can neither forget nor declare twice.
      this.footprint.tracked(() => Object.assign(window, Object.fromEntries(earlier)))();
    } else {
      throw AdfTestKitSource.fault(node, `${url ?? "its script"} failed: ${error}`, error);
    }
  }

  /**
   * @param {string} expression
   * @param {AdfTestKitNode} node
   * @returns {any}
   */
  evaluate(expression, node) {
    const { error, result } = this.#execute(`document.currentScript.result = (${expression}\n);`);
    if (error) throw AdfTestKitSource.fault(node, `can't evaluate "${expression}": ${error}`, error);
    return result;
  }

  /**
   * @param {string} name
   * @param {AdfTestKitNode} node
   * @returns {Function}
   */
  functionNamed(name, node) {
    const found = this.evaluate(name, node);
    if (typeof found !== "function") throw AdfTestKitSource.fault(node, `names "${name}", which is not a function.`);
    return found;
  }

  /** @param {string} text */
  #execute(text) {
    const earlier = this.#errors.length;
    const script = this.footprint.tracked(AdfDhtmlReply.run)(text);
    return { error: this.#errors.splice(earlier, 1)[0], result: script.result };
  }

  stop() {
    this.#listening.abort();
    this.footprint.erase();
  }
};
