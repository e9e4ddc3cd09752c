/**
 * Loads the partitions that hold a page's features: each once, all fetched at the same time, run in order.
 * It uses nothing else from the runtime, so it also serves applications that bring another framework.
 */
var AdfLoader = (function () {
  "use strict";

  /**
   * @typedef {{ url: string, integrity?: string, agents?: string[] }} PartitionFile
   * @typedef {{ name: string, needs: number[], files: PartitionFile[] }} Partition
   * @typedef {{ always: number[], features: Record<string, number | null>, partitions: Partition[] }} Table
   */

  const ownTag = /** @type {HTMLScriptElement} */ (document.currentScript);
  const agent = `${detectPlatform()}/${detectTouch()}`;

  /** @type {Table} */
  let table;
  /** @type {string[]} The features that the script tag names. */
  let pageFeatures;
  /** @type {Map<number, Promise<void>>} Partitions that have run or are on their way, by index. */
  const runs = new Map();
  /** @type {Set<PartitionFile>} */
  const preloaded = new Set();

  function detectPlatform() {
    // Each of these claims to be the ones below it, too.
    if (/Edge\//.test(navigator.userAgent)) return "edge";
    if (/MSIE |Trident\//.test(navigator.userAgent)) return "ie";
    if (/AppleWebKit\//.test(navigator.userAgent)) return "webkit";
    if (/Gecko\//.test(navigator.userAgent)) return "gecko";
    return "unknown";
  }

  function detectTouch() {
    if (navigator.maxTouchPoints > 1) return "multiple";
    return navigator.maxTouchPoints === 1 ? "single" : "none";
  }

  /**
   * The indexes of all partitions that the features need, in load order.
   *
   * @param {string[]} features
   */
  function partitionsFor(features) {
    const needed = new Set(table.always);
    for (const feature of features) {
      if (!Object.hasOwn(table.features, feature)) throw new Error(`AdfLoader: no feature is named "${feature}".`);
      const index = table.features[feature];
      if (index !== null) needed.add(index);
    }
    // Iterating over a set also visits what is added meanwhile.
    for (const index of needed) table.partitions[index].needs.forEach((need) => needed.add(need));
    return [...needed].sort((a, b) => a - b);
  }

  /**
   * Gives a preload and its script the same attributes, without which the browser would fetch the file twice.
   *
   * @param {HTMLLinkElement | HTMLScriptElement} element
   * @param {PartitionFile} file
   * @returns {string} The file's absolute URL.
   */
  function prepare(element, file) {
    const url = new URL(file.url, ownTag.src);
    // A browser refuses a script whose integrity it may not check, and another origin may not allow CORS.
    const sameOrigin = url.origin === location.origin && url.protocol !== "file:";
    if (file.integrity && (sameOrigin || ownTag.crossOrigin !== null)) element.integrity = file.integrity;
    element.crossOrigin = ownTag.crossOrigin;
    element.nonce = ownTag.nonce;
    return url.href;
  }

  /** @param {PartitionFile} file */
  function preload(file) {
    if (preloaded.has(file)) return;
    preloaded.add(file);
    const link = Object.assign(document.createElement("link"), { rel: "preload", as: "script" });
    link.href = prepare(link, file);
    document.head.append(link);
  }

  /**
   * @param {PartitionFile} file
   * @param {(script: HTMLScriptElement) => void} insert Puts the script, or a copy of it, on the page.
   * @returns {Promise<ErrorEvent | undefined>} What the script threw, if anything. Rejects if it could not be fetched.
   */
  function execute(file, insert) {
    const script = document.createElement("script");
    script.src = prepare(script, file);
    /** @type {(node: any) => boolean} */
    const isIt = (node) => node?.src === script.src;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    /** @type {Promise<ErrorEvent | undefined>} */
    const outcome = new Promise((resolve, reject) => {
      /** @type {ErrorEvent | undefined} */
      let thrown;
      /** @param {ErrorEvent} event */
      const noteError = (event) => {
        if (isIt(event.target)) reject(new Error(`AdfLoader: could not load ${script.src}`));
        else if (isIt(document.currentScript)) thrown ??= event;
      };
      window.addEventListener("error", noteError, options);
      document.addEventListener("load", (event) => isIt(event.target) && resolve(thrown), options);
      insert(script);
    });
    return outcome.finally(() => listening.abort());
  }

  /** @param {HTMLScriptElement} script The parser waits for it, as it does for no script that is appended. */
  function write(script) {
    if (script.nonce) script.setAttribute("nonce", script.nonce);
    document.write(script.outerHTML);
  }

  /**
   * @param {number} index
   * @param {Promise<unknown> | null} earlier Settles when the partitions before this one have run. Null leaves the
   *   order to the parser.
   */
  async function run(index, earlier) {
    const { name, files } = table.partitions[index];
    const file = files.find(({ agents }) => !agents || agents.includes(agent));
    if (file) preload(file);
    let thrown;
    try {
      if (earlier) await earlier;
      thrown = file && (await execute(file, earlier ? (script) => document.head.append(script) : write));
    } catch (error) {
      // None of it ran, so a later call may try again. One that threw half-way is never run twice.
      runs.delete(index);
      throw error;
    }
    if (thrown) throw new Error(`AdfLoader: partition "${name}" failed: ${thrown.message}`, { cause: thrown.error });
  }

  /** Has the tag's features run before whatever follows the tag. */
  function block() {
    // A script's own `async` is also true when another script has put it on the page.
    if (ownTag.async || ownTag.defer || document.readyState !== "loading") {
      throw new Error("AdfLoader: data-blocking needs a tag in the page's own HTML, without async or defer.");
    }
    for (const index of partitionsFor(pageFeatures)) runs.set(index, run(index, null));
  }

  /**
   * Resolves once these features, and those that the script tag names, are ready to use.
   *
   * @param {...(string | string[])} features
   * @returns {Promise<void>}
   */
  async function load(...features) {
    /** @type {Promise<unknown>} */
    let earlier = Promise.resolve();
    for (const index of partitionsFor([...pageFeatures, ...features.flat()])) {
      if (!runs.has(index)) runs.set(index, run(index, earlier));
      earlier = Promise.all([earlier, runs.get(index)]);
    }
    await earlier;
  }

  /**
   * The build appends a call of this, with the application's partitions.
   *
   * @param {Table} applicationTable
   */
  function start(applicationTable) {
    table = applicationTable;
    pageFeatures = ownTag.dataset.features?.match(/[^\s,]+/g) ?? [];
    try {
      if ("blocking" in ownTag.dataset) block();
    } finally {
      load().catch(reportError);
    }
  }

  return { load, start };
})();
