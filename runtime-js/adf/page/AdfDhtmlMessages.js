/** @typedef {AdfFacesMessage | TrFacesMessage} AdfMessage */

/** The page's messages, by the client id of their component. Null stands for the page itself. */
var AdfDhtmlMessages = class {
  static #TYPE_NAMES = ["info", "confirmation", "warning", "error", "fatal"];

  /** @type {string | null} The component that hears of the page's own messages. */
  pageHandlerId = null;
  /** @type {Map<string | null, AdfMessage[]>} */
  #messages = new Map();
  #banner = new AdfDhtmlMessageBanner(() => this.#unplacedIds().forEach((id) => this.clear(id)));

  /** @param {AdfMessage[]} messages */
  static maxType(messages) {
    return messages.length ? Math.max(...messages.map(AdfFacesMessage.getTypeFromMessage)) : null;
  }

  /** @param {string} name Such as "warning". */
  static typeNamed(name) {
    return Math.max(this.#TYPE_NAMES.indexOf(name), AdfFacesMessage.TYPE_INFO);
  }

  /**
   * Makes an element show these messages, as text. It is left alone if it already does, so that a screen reader does
   * not repeat itself.
   *
   * @param {Element} element
   * @param {AdfMessage[]} messages
   * @param {(message: AdfMessage) => string | null | undefined} [textOf]
   */
  static render(element, messages, textOf = (message) => message.getDetail() || message.getSummary()) {
    const lines = messages.map((message) => {
      const className = `af-message-${this.#TYPE_NAMES[AdfFacesMessage.getTypeFromMessage(message)]}`;
      return AdfDomUtils.__create("div", { className, textContent: textOf(message) ?? "" });
    });
    const shown = element.childNodes;
    if (lines.length === shown.length && lines.every((line, index) => line.isEqualNode(shown[index]))) return;
    element.replaceChildren(...lines);
  }

  /** @param {string} [rootId] Confines the answer to one element and what is in it. */
  ids(rootId) {
    const ids = [...this.#messages.keys()];
    if (!rootId) return ids;
    return ids.filter((id) => id !== null && document.getElementById(rootId)?.contains(document.getElementById(id)));
  }

  /** @param {string | null} clientId */
  get(clientId) {
    return [...(this.#messages.get(clientId) ?? [])];
  }

  /**
   * @param {string | null} clientId
   * @param {AdfMessage} message
   */
  add(clientId, message) {
    this.#messages.set(clientId, [...this.get(clientId), message]);
    this.#notify(clientId);
  }

  /** @param {string | null} clientId */
  clear(clientId) {
    if (this.#messages.delete(clientId)) this.#notify(clientId);
  }

  /** @param {string | null} clientId */
  show(clientId) {
    this.#notify(clientId);
    const component = this.#componentFor(clientId);
    const messages = this.get(clientId);
    if (messages.length) component?.getPeer()?.messageShow(component, AdfDhtmlMessages.maxType(messages), messages);
  }

  /**
   * The message components that show another component's messages.
   *
   * @param {AdfUIComponent} component
   */
  displaysOf(component) {
    return AdfPage.PAGE.__tree.all().filter((each) => {
      const target = each instanceof AdfUIMessage && each.getProperty("for");
      return target && each.findComponent(target) === component;
    });
  }

  /** @param {string | null} clientId */
  #componentFor(clientId) {
    const id = clientId ?? this.pageHandlerId;
    return id === null ? undefined : AdfPage.PAGE.findComponent(id);
  }

  /** @param {string | null} clientId */
  #notify(clientId) {
    const component = this.#componentFor(clientId);
    const messages = this.get(clientId);
    for (const each of component ? [component, ...this.displaysOf(component)] : []) {
      each.getPeer()?.messageNotify(each, AdfDhtmlMessages.maxType(messages), messages.length ? messages : null);
    }
    for (let ancestor = component?.getParent(); ancestor; ancestor = ancestor.getParent()) {
      ancestor.getPeer()?.descendantMessageChanged(ancestor);
      if (ancestor.dontPropagateDescendantMessageChanges()) break;
    }
    this.#banner.show(this.#unplacedIds().flatMap((id) => this.get(id)));
  }

  /** Messages with no other place on the screen go to the banner, so that none is lost. */
  #unplacedIds() {
    return this.ids().filter((id) => {
      const component = this.#componentFor(id);
      return !component || !(component.getPeer()?.__showsMessages() || this.displaysOf(component).length);
    });
  }
};
