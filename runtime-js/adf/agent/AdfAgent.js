/** The browser. Current ones agree on the DOM, so most of this is a thin layer for code that was written against it. */
var AdfAgent = class extends AdfObject {
  static EDGE_PLATFORM = "edge";
  static GECKO_PLATFORM = "gecko";
  static IE_PLATFORM = "ie";
  static OPERA_PLATFORM = "opera";
  static WEBKIT_PLATFORM = "webkit";
  static UNKNOWN_PLATFORM = "unknown";

  static ANDROID_OS = "Android";
  static MAC_OS = "Mac";
  static SOLARIS_OS = "Solaris";
  static WINDOWS_OS = "Windows";
  static UNKNOWN_OS = "Unknown";

  static CAP_TOUCH_SCREEN = "touchScreen";
  static CAP_TOUCH_SCREEN_NONE = "none";
  static CAP_TOUCH_SCREEN_SINGLE = "single";
  static CAP_TOUCH_SCREEN_MULTIPLE = "multiple";

  /** @type {AdfAgent} */
  static AGENT = new this();

  /** @param {string} length Such as "12px". */
  static getCSSLengthAsInt(length) {
    return parseInt(length, 10) || 0;
  }

  getPlatform() {
    if (navigator.userAgent.includes("AppleWebKit/")) return AdfAgent.WEBKIT_PLATFORM;
    return navigator.userAgent.includes("Gecko/") ? AdfAgent.GECKO_PLATFORM : AdfAgent.UNKNOWN_PLATFORM;
  }

  /** The version of the engine, not of the browser. */
  getVersion() {
    return parseFloat(/(?:AppleWebKit\/|rv:)([\d.]+)/.exec(navigator.userAgent)?.[1] ?? "0");
  }

  /**
   * @param {string} platform
   * @param {number} version
   */
  atLeast(platform, version) {
    return this.getPlatform() === platform && this.getVersion() >= version;
  }

  getOS() {
    const named = [AdfAgent.ANDROID_OS, AdfAgent.WINDOWS_OS, AdfAgent.MAC_OS];
    return named.find((os) => navigator.userAgent.includes(os)) ?? AdfAgent.UNKNOWN_OS;
  }

  getCapabilities() {
    const few = [AdfAgent.CAP_TOUCH_SCREEN_NONE, AdfAgent.CAP_TOUCH_SCREEN_SINGLE];
    return { [AdfAgent.CAP_TOUCH_SCREEN]: few[navigator.maxTouchPoints] ?? AdfAgent.CAP_TOUCH_SCREEN_MULTIPLE };
  }

  getDomWindow() {
    return window;
  }

  getDomDocument() {
    return document;
  }

  getWindowWidth() {
    return this.getWindowClientWidth();
  }

  getWindowHeight() {
    return this.getWindowClientHeight();
  }

  /** @param {Window} [domWindow] */
  getWindowClientWidth(domWindow = window) {
    return domWindow.document.documentElement.clientWidth;
  }

  /** @param {Window} [domWindow] */
  getWindowClientHeight(domWindow = window) {
    return domWindow.document.documentElement.clientHeight;
  }

  getBrowserViewportScrollLeft() {
    return window.scrollX;
  }

  getBrowserViewportScrollTop() {
    return window.scrollY;
  }

  /** @param {string} id */
  getElementById(id) {
    return document.getElementById(id);
  }

  /** @param {Element} element */
  getComputedStyle(element) {
    return window.getComputedStyle(element);
  }

  /**
   * @param {Element} element
   * @param {string} name
   */
  getAttribute(element, name) {
    return element.getAttribute(name);
  }

  /**
   * @param {Element} element
   * @param {string} name
   * @param {string} value
   */
  setAttribute(element, name, value) {
    element.setAttribute(name, value);
  }

  /** @param {Node} node */
  getTextContent(node) {
    return node.textContent;
  }

  /**
   * @param {Node} node
   * @param {string | null} text
   */
  setTextContent(node, text) {
    node.textContent = text;
  }

  /**
   * @param {HTMLElement} element
   * @param {number} percent
   */
  setOpacity(element, percent) {
    element.style.opacity = String(percent / 100);
  }

  /** @param {Element} element */
  getElementPageBounds(element) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return { left: left + scrollX, top: top + scrollY, right: right + scrollX, bottom: bottom + scrollY };
  }

  /** @param {Element} element */
  getElementLeft(element) {
    return this.getElementPageBounds(element).left;
  }

  /** @param {Element} element */
  getElementTop(element) {
    return this.getElementPageBounds(element).top;
  }

  /** @param {Element} element */
  getElementPosition(element) {
    return { x: this.getElementLeft(element), y: this.getElementTop(element) };
  }

  /**
   * @param {Element} element
   * @param {number | null} left Null leaves that direction as it is.
   * @param {number | null} top
   */
  scrollToPos(element, left, top) {
    element.scrollTo({ left: left ?? undefined, top: top ?? undefined });
  }

  /**
   * Makes an element fill its nearest positioned ancestor.
   *
   * @param {HTMLElement} child
   * @param {string} [parentPadding] A CSS length to leave free on each side.
   */
  resizeStretchedChild(child, parentPadding = "0") {
    Object.assign(child.style, { position: "absolute", inset: parentPadding, width: "auto", height: "auto" });
  }

  /** Call after adding markup by hand. Current browsers need no notice. */
  elementsAdded() {}

  /** Call after removing markup by hand. Current browsers need no notice. */
  elementsRemoved() {}

  /**
   * @param {EventTarget} target
   * @param {string} type
   * @param {EventListener} listener
   */
  addBubbleEventListener(target, type, listener) {
    target.addEventListener(type, listener);
  }

  /**
   * @param {EventTarget} target
   * @param {string} type
   * @param {EventListener} listener
   */
  removeBubbleEventListener(target, type, listener) {
    target.removeEventListener(type, listener);
  }

  /** @param {Event} event */
  getEventTarget(event) {
    return event.target;
  }

  /** @param {KeyboardEvent} event */
  getKeyCode(event) {
    return event.keyCode || event.charCode;
  }

  /** @param {MouseEvent} event */
  getMousePosition(event) {
    return { x: event.pageX, y: event.pageY };
  }

  /** @param {Event} event */
  preventDefault(event) {
    event.preventDefault();
  }

  /** @param {Event} event */
  stopPropagation(event) {
    event.stopPropagation();
  }

  /** @param {Event} event */
  eatEvent(event) {
    event.preventDefault();
    event.stopPropagation();
  }
};
