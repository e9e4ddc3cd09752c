/** Every way in which the runtime reaches beyond the page. The test kit puts its own in its place. */
var AdfDhtmlTransport = class {
  /** Whether the browser has been sent to another page. */
  leaving = false;

  /** The path that the running partition was served under, if it comes from the page's own origin. */
  static contextPath() {
    const url = new URL(/** @type {HTMLScriptElement | null} */ (document.currentScript)?.src ?? "", location.href);
    return (url.origin === location.origin && /^(.*)\/(?:adf|afr)\/partition\//.exec(url.pathname)?.[1]) || "";
  }

  constructor() {
    // The Back button can restore a page that was left behind its glass pane.
    window.addEventListener("pageshow", (event) => {
      this.leaving = false;
      if (event.persisted) AdfPage.PAGE.__glassPane.toggle(false);
    });
  }

  /**
   * @param {AdfDhtmlRequest} request
   * @returns {Promise<AdfDhtmlReply> | null} Null if the browser deals with the answer.
   */
  send(request) {
    const [event] = request.events;
    if (AdfDhtmlRequest.isPartial(event)) return this.#post(request);
    this.#submit(request);
    this.leaving = event.isResponseExpected();
    return null;
  }

  /**
   * @param {string | URL} url
   * @param {string | null} [target] The name of another window or frame.
   */
  navigate(url, target) {
    if (target) window.open(url, target);
    else location.assign(url);
  }

  /** @param {AdfDhtmlRequest} request */
  async #post(request) {
    const url = request.form?.getAttribute("action") || location.href;
    const options = { method: "POST", headers: { "Adf-Rich-Message": "true" }, body: request.fields() };
    const response = await fetch(url, options);
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
    return new AdfDhtmlReply(await response.text(), response.url, request.form);
  }

  /** @param {AdfDhtmlRequest} request */
  #submit(request) {
    const form = request.form ?? document.body.appendChild(document.createElement("form"));
    const ownFields = new FormData(form);
    const added = request
      .protocolFields()
      .filter(([name]) => !ownFields.has(name))
      .map(([name, value]) => AdfDomUtils.__create("input", { type: "hidden", name, value }));
    form.append(...added);
    form.setAttribute("method", "post");
    // A field named "submit" would hide the method.
    HTMLFormElement.prototype.submit.call(form);
    for (const field of added) field.remove();
    if (!request.form) form.remove();
  }
};
