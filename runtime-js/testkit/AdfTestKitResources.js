/** A fragment's scripts and style sheets, each loaded once however often the fragment is drawn. */
var AdfTestKitResources = class {
  /** @type {Set<string>} */
  #loaded = new Set();
  /** @type {(() => void)[]} */
  #afterMarkup = [];
  #fragment;

  /** @param {AdfTestKitFragment} fragment */
  constructor(fragment) {
    this.#fragment = fragment;
  }

  /** @param {AdfTestKitNode} node */
  handles(node) {
    const isScript = /^(trh:)?script$/.test(node.tag) && /^$|(java|ecma)script/i.test(node.attributes.type ?? "");
    return isScript || node.tag === "af:resource";
  }

  /**
   * @param {AdfTestKitNode} node
   * @param {string} path
   */
  async addFile(node, path) {
    const { element, __source } = this.#fragment;
    // The URL in a plain tag starts at the server's root, and not at the application's.
    const base = AdfPage.PAGE.getBaseResourceUrl();
    const file = node.tag === "script" && path.startsWith(`${base}/`) ? path.slice(base.length) : path;
    if (this.#loaded.has(file)) return;
    this.#loaded.add(file);

    const text = await __source.read(file);
    if (text === null) throw AdfTestKitSource.missing(node, file);
    if (node.attributes.type !== "css" || __source.gives(file)) return this.addText(node, text, file);
    // A sheet that is served is linked, so that the URLs in it start from its own.
    const link = AdfDomUtils.__create("link", { rel: "stylesheet", href: AdfPage.PAGE.getResourceURL(file) });
    await new Promise((done) => element.append(Object.assign(link, { onload: done, onerror: done })));
  }

  /**
   * @param {AdfTestKitNode} node
   * @param {string} text
   * @param {string} [file]
   */
  addText(node, text, file) {
    if (this.#loaded.has(text)) return;
    this.#loaded.add(text);
    const run = () => this.#fragment.__scripts.run(text, node, file);
    if (node.attributes.type === "css") {
      this.#fragment.element.append(AdfDomUtils.__create("style", { textContent: text, nonce: AdfDhtmlReply.NONCE }));
    } else if (node.tag === "af:resource") {
      run();
    } else {
      // A resource goes into the page's head, but this script stands among the markup, and may look for it.
      this.#afterMarkup.push(run);
    }
  }

  runWaitingScripts() {
    for (const run of this.#afterMarkup.splice(0)) run();
  }
};
