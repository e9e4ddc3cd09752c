/** The agent's rarer methods for DOM events. */
var AdfDhtmlAgentEvents = class extends AdfAgent {
  static KEY_EVENTS = ["keydown", "keyup", "keypress"];
  static REDISTRIBUTE_EVENTS = [...AdfUIInputEvent.__TYPES.keys(), "focusin", "focusout"];

  /** @param {Event} event */
  static eatEventCallback(event) {
    AdfAgent.AGENT.eatEvent(event);
  }

  /** @param {Event} event */
  static preventDefaultCallback(event) {
    event.preventDefault();
  }

  /**
   * @param {boolean} on
   * @param {EventTarget} target
   * @param {string[]} types
   * @param {EventListener} listener
   * @param {boolean} [capture]
   */
  _listen(on, target, types, listener, capture) {
    for (const type of types) target[on ? "addEventListener" : "removeEventListener"](type, listener, capture);
  }

  /**
   * @param {EventTarget} node
   * @param {EventListener} listener
   */
  addEventBubbles(node, listener) {
    this._listen(true, node, AdfDhtmlAgentEvents.REDISTRIBUTE_EVENTS, listener);
  }

  /**
   * @param {EventTarget} node
   * @param {EventListener} listener
   */
  removeEventBubbles(node, listener) {
    this._listen(false, node, AdfDhtmlAgentEvents.REDISTRIBUTE_EVENTS, listener);
  }

  /**
   * @param {EventTarget} node
   * @param {EventListener} listener
   */
  addEventCaptures(node, listener) {
    this._listen(true, node, AdfDhtmlAgentEvents.REDISTRIBUTE_EVENTS, listener, true);
  }

  /**
   * @param {EventTarget} node
   * @param {EventListener} listener
   */
  removeEventCaptures(node, listener) {
    this._listen(false, node, AdfDhtmlAgentEvents.REDISTRIBUTE_EVENTS, listener, true);
  }

  /**
   * @param {EventTarget} element
   * @param {EventListener} listener
   */
  addKeyEventListener(element, listener) {
    this._listen(true, element, AdfDhtmlAgentEvents.KEY_EVENTS, listener);
  }

  /**
   * @param {EventTarget} element
   * @param {EventListener} listener
   */
  removeKeyEventListener(element, listener) {
    this._listen(false, element, AdfDhtmlAgentEvents.KEY_EVENTS, listener);
  }

  /** @param {Record<string, EventListener>} listeners By type of DOM event. */
  startMouseEventCapture(listeners) {
    for (const [type, listener] of Object.entries(listeners)) document.addEventListener(type, listener, true);
  }

  /** @param {Record<string, EventListener>} listeners */
  stopMouseEventCapture(listeners) {
    for (const [type, listener] of Object.entries(listeners)) document.removeEventListener(type, listener, true);
  }

  /** @param {Record<string, EventListener>} listeners */
  startDocumentKeyEventCapture(listeners) {
    this.startMouseEventCapture(listeners);
  }

  /** @param {Record<string, EventListener>} listeners */
  endDocumentKeyEventCapture(listeners) {
    this.stopMouseEventCapture(listeners);
  }

  /**
   * @param {Document} domDocument
   * @param {boolean} install
   */
  installKeyboardBlocker(domDocument, install) {
    const { KEY_EVENTS, eatEventCallback } = AdfDhtmlAgentEvents;
    this._listen(install, domDocument, KEY_EVENTS, eatEventCallback, true);
  }

  /**
   * @param {Document} domDocument
   * @param {boolean} disable
   */
  disableBrowserContextMenu(domDocument, disable) {
    this._listen(disable, domDocument, ["contextmenu"], AdfDhtmlAgentEvents.preventDefaultCallback);
  }

  /**
   * @param {EventTarget} target
   * @param {Event} event
   */
  dispatchEvent(target, event) {
    return target.dispatchEvent(event);
  }

  /**
   * @param {any} event
   * @returns {Event} One that can be dispatched.
   */
  copyEvent(event) {
    return new event.constructor(event.type, event);
  }

  /**
   * A record of the event, which outlasts its delivery.
   *
   * @param {any} event
   * @param {EventTarget} [newTarget]
   */
  cloneEvent(event, newTarget) {
    /** @type {Record<string, unknown>} */
    const record = {};
    for (const name in event) record[name] = typeof event[name] === "function" ? event[name].bind(event) : event[name];
    return Object.assign(record, newTarget && { target: newTarget });
  }

  /** @param {string} type */
  mapNativeToComponentEventType(type) {
    return AdfUIInputEvent.__normalizeType(type);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {Event} event
   * @returns {AdfComponentEvent | null}
   */
  getComponentEvent(component, event) {
    return AdfPage.PAGE.__domEvents.translate(component, event);
  }

  /** @param {MouseEvent} event */
  getEventFromElement(event) {
    return (/^mouse(out|leave)$/.test(event.type) ? event.target : event.relatedTarget) ?? null;
  }

  /** @param {MouseEvent} event */
  getEventToElement(event) {
    return (/^mouse(over|enter)$/.test(event.type) ? event.target : event.relatedTarget) ?? null;
  }

  /**
   * Whether the mouse has left the element, and not only one of its children.
   *
   * @param {Element} element
   * @param {MouseEvent} event
   */
  checkMouseOutEvent(element, event) {
    return !element.contains(/** @type {Node | null} */ (event.relatedTarget));
  }

  /**
   * @param {Event} event
   * @param {Element} element
   */
  isEventInElement(event, element) {
    return element.contains(/** @type {Node | null} */ (event.target));
  }

  /** @param {Event} event */
  isDefaultPrevented(event) {
    return event.defaultPrevented;
  }

  /** @param {Event} event */
  isKeyboardEvent(event) {
    return AdfDhtmlAgentEvents.KEY_EVENTS.includes(event.type);
  }

  /** @param {Event} event */
  isMouseEvent(event) {
    return /^(mouse.*|click|dblclick|contextmenu)$/.test(event.type);
  }

  /** @param {KeyboardEvent} event */
  isFunctionKey(event) {
    return /^F\d+$/.test(event.key);
  }

  /** @param {MouseEvent} event */
  isLeftButton(event) {
    return event.type === "mousemove" ? (event.buttons & 1) !== 0 : event.button === 0;
  }

  /** @param {MouseEvent} event */
  isLeftButtonClick(event) {
    return event.type === "click" && event.button === 0;
  }

  /** @param {MouseEvent} event */
  isSelectionToggle(event) {
    return this.getOS() === AdfAgent.MAC_OS ? event.metaKey : event.ctrlKey;
  }

  /** @param {AdfComponentEvent} event */
  isDragPrepEvent(event) {
    return event.getType() === AdfUIInputEvent.MOUSE_DOWN_EVENT_TYPE;
  }

  getPreferredKeyEventForRepetition() {
    return AdfUIInputEvent.KEY_DOWN_EVENT_TYPE;
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
