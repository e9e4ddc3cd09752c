/** @typedef {MouseEventInit & { type?: string }} AdfSimulatedMouse */

/** The rarer methods of a peer that has an element. */
var AdfDhtmlRichPeerServices = class extends AdfRichUIPeer {
  /**
   * Defines a peer class whose element is one part of its component's.
   *
   * @param {typeof AdfRichUIPeer} superclass
   * @param {string} name
   * @param {string} subId
   */
  static createInnerPeerClassWithSubId(superclass, name, subId) {
    const peerClass = AdfRichUIPeer.createPeerClass(superclass, name);
    peerClass.prototype.getDomElement = function () {
      return /** @type {HTMLElement} */ (this.GetSubIdDomElement(subId));
    };
    return peerClass;
  }

  /**
   * @param {Element} element
   * @returns {string | null} That of its component, with "#" and the sub-id of the part that it is in, if any.
   */
  static getLocatorByDomElement(element) {
    const component = AdfRichUIPeer.getFirstAncestorComponent(element);
    if (!component) return null;
    const start = AdfRichUIPeer.createSubId(component.getClientId(), "");
    const part = element.closest(`[id^="${CSS.escape(start)}"]`);
    return component.getAbsoluteLocator() + (part ? `#${part.id.slice(start.length)}` : "");
  }

  /** @param {AdfUIComponent} component */
  static isInlineSVGIcon(component) {
    const url = component.getProperty("icon") ?? component.getProperty("source") ?? "";
    return /^(inline|fetchAndInline)$/.test(component.getProperty("iconDelivery")) && /\.svg(?=$|[?#])/i.test(url);
  }

  isAbsoluteLocatorCacheable() {
    return true;
  }

  needsFocusTargetStyleClass() {
    return false;
  }

  isActive() {
    return AdfPage.PAGE.getActiveComponent() === this.getComponent();
  }

  /** Misspelt in Oracle's API too. */
  isInActiveHeirarchy() {
    return AdfFocusUtils.containsFocus(this.getDomElement());
  }

  isBusy() {
    return this.getDomElement().ariaBusy === "true";
  }

  /**
   * @param {AdfUIComponent} component
   * @param {boolean} busy
   */
  setBusy(component, busy) {
    this.__whileBound(component, () => this.SetBusy(busy));
  }

  /** @param {boolean} busy */
  SetBusy(busy) {
    this.getDomElement().classList.toggle(AdfRichUIPeer.BUSY_STYLECLASS, Boolean(busy));
    this.getDomElement().ariaBusy = busy ? "true" : null;
  }

  /** @param {AdfUIComponent} component */
  registerADSAccessibility(component) {
    const element = component.__element();
    if (element) element.ariaLive ??= "polite";
  }

  /**
   * @param {AdfUIComponent} component
   * @param {Event} event
   * @returns {AdfComponentEvent | null}
   */
  createComponentEvent(component, event) {
    return AdfPage.PAGE.__domEvents.translate(component, event);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {Node | null} [node]
   */
  getDomRootNodes(component, node = component.__element()) {
    return [node];
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string} locator
   * @param {string} [subId]
   */
  getFallbackDomElement(component, locator, subId) {
    return this.__whileBound(component, () => this.GetFallbackDomElement(locator, subId));
  }

  /**
   * @param {string} _locator Of a descendant that was not found.
   * @param {string} [_subId]
   * @returns {HTMLElement | null}
   */
  GetFallbackDomElement(_locator, _subId) {
    return null;
  }

  /**
   * @param {AdfUIComponent} component
   * @param {Element} replacement
   * @param {Element} element The components in it fare as after a reply.
   */
  replaceDomElement(component, replacement, element) {
    this.__whileBound(component, () => this.ReplaceDomElement(replacement, element));
    AdfPage.PAGE.__tree.settle();
  }

  /**
   * @param {Element} replacement
   * @param {Element} element
   */
  ReplaceDomElement(replacement, element) {
    AdfPage.PAGE.__tree.replace(element, replacement);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string | null | undefined} subId
   * @param {AdfSimulatedMouse} [mouseEvent]
   */
  simulateMouse(component, subId, mouseEvent = {}) {
    const element = subId ? this.getSubIdDomElement(component, subId) : component.__element();
    if (!element) throw new Error(`${component} has no part "${subId}".`);
    const { left, top, width, height } = element.getBoundingClientRect();
    const init = {
      bubbles: true,
      cancelable: true,
      clientX: left + width / 2,
      clientY: top + height / 2,
      ...mouseEvent,
    };
    element.dispatchEvent(new MouseEvent(mouseEvent.type?.toLowerCase() ?? "click", init));
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
