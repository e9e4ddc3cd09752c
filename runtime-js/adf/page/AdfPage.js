/** The page, as `AdfPage.PAGE`: the way to its components, its messages and the server. */
var AdfPage = class extends AdfObject {
  static DELIVER_EVENTS_PHASE = "deliverEvents";
  static WAITING_FOR_USER_INPUT_PHASE = "waitingForUserInput";

  /** @type {AdfPage} */
  static PAGE = new this();

  #lookAndFeel = new AdfLookAndFeel();
  #resizes = new AdfDhtmlResizeNotifier();
  /** @type {AdfDhtmlServerChannel} */
  #server = new AdfDhtmlServerChannel((busy) => this.#notifyBusyListeners(busy));
  #queue = new AdfDhtmlEventQueue(() => this.#server.flush());
  /** @type {{ instance: unknown, listener: (event: AdfBusyStateEvent) => void }[]} */
  #busyListeners = [];
  /** @type {Map<string, unknown>} */
  #properties = new Map();
  /** @type {Map<number, { fire: () => void, handle: number }>} */
  #timers = new Map();
  #failedConnectionText = "The request to the server failed.";
  #baseResourceUrl = AdfDhtmlTransport.contextPath();
  #liveRegion = AdfDomUtils.__create("div", { className: "af-visually-hidden", role: "status" });

  __tree = new AdfDhtmlComponentTree((component) => this.#forget(component));
  __domEvents = new AdfDhtmlDomEvents(this.__tree, this.#queue);
  __shortcuts = new AdfDhtmlShortcuts();
  __messages = new AdfDhtmlMessages();
  __changes = new AdfDhtmlPendingChanges();
  __glassPane = new AdfDhtmlGlassPane();
  __transport = new AdfDhtmlTransport();
  /** @type {Set<object>} The components, or whatever else, that the page is waiting for. */
  __loading = new Set();

  getLookAndFeel() {
    return this.#lookAndFeel;
  }

  getDomWindow() {
    return window;
  }

  getDomDocument() {
    return document;
  }

  isAnimationEnabled() {
    return !matchMedia("(prefers-reduced-motion: reduce)").matches;
  }

  /** @param {string} name */
  getPageProperty(name) {
    return this.#properties.get(name);
  }

  /**
   * @param {string} name
   * @param {unknown} value
   */
  setPageProperty(name, value) {
    this.#properties.set(name, value);
  }

  /** The application's context path, with no slash at its end. */
  getBaseResourceUrl() {
    return this.#baseResourceUrl;
  }

  /** @param {string} url */
  setBaseResourceUrl(url) {
    this.#baseResourceUrl = url;
  }

  /** @param {string} path One slash at its start stands for the application's root, and two for the server's. */
  getResourceURL(path) {
    return path.replace(/^\/\/?/, (slashes) => (slashes === "/" ? `${this.#baseResourceUrl}/` : "/"));
  }

  /** @returns {() => void} Puts back what scripts have stored on the page since, and drops the events that wait. */
  __checkpoint() {
    const properties = new Map(this.#properties);
    const rest = /** @type {const} */ ([this.#busyListeners, this.#failedConnectionText, this.#baseResourceUrl]);
    return () => {
      this.#properties = properties;
      [this.#busyListeners, this.#failedConnectionText, this.#baseResourceUrl] = rest;
      this.#queue.clear();
      this.#server.abandonWaiting();
      this.#liveRegion.remove();
    };
  }

  // Components

  /** @param {AdfUIComponent[]} components Their elements must be on the page. Each replaces any with its client id. */
  addComponents(...components) {
    this.__tree.add(components);
  }

  /** @param {Element} element One that is about to be removed by hand. */
  removeComponentsInSubtree(element) {
    this.__tree.removeWithin(element);
  }

  /** @param {AdfUIComponent} component */
  #forget(component) {
    this.#resizes.remove(component);
    this.__shortcuts.remove(component);
    this.__loading.delete(component);
    this.__changes.forget(component);
    this.__messages.clear(component.getClientId());
  }

  /** @param {string} clientId */
  findComponent(clientId) {
    return this.__tree.get(clientId);
  }

  /** @param {string} absoluteId The ids of the naming containers and of the component, joined by colons. */
  findComponentByAbsoluteId(absoluteId) {
    return this.__tree.findByPath(absoluteId.replace(/^:/, ""));
  }

  /** @param {string} locator An absolute id, with the row of a stamped component in brackets: "orders[3]:total". */
  findComponentByAbsoluteLocator(locator) {
    return this.findComponentByAbsoluteId(AdfDhtmlComponentTree.pathOfLocator(locator));
  }

  /** @param {AdfUIComponent} component */
  getAbsoluteLocator(component) {
    return component.getAbsoluteLocator();
  }

  /** @param {string} componentType */
  getComponentsByType(componentType) {
    return this.__tree.all().filter((component) => component.getComponentType() === componentType);
  }

  /**
   * @param {(component: AdfUIComponent) => number | boolean} filter Returns 1 to take the component, plus 2 to stop.
   * @param {unknown} [context]
   */
  matchComponents(filter, context) {
    return this.__filter(this.__tree.all(), filter, context);
  }

  /**
   * @param {AdfUIComponent[]} components
   * @param {(component: AdfUIComponent) => number | boolean} filter
   * @param {unknown} [context]
   */
  __filter(components, filter, context) {
    const matches = [];
    for (const component of components) {
      const verdict = Number(filter.call(context, component));
      if (verdict & 1) matches.push(component);
      if (verdict & 2) break;
    }
    return matches;
  }

  /** The component that has the keyboard focus. */
  getActiveComponent() {
    return this.__tree.componentAround(document.activeElement);
  }

  getActiveComponentId() {
    return this.getActiveComponent()?.getClientId() ?? null;
  }

  /** @param {AdfUIComponent} component */
  registerResizeNotifyComponent(component) {
    this.#resizes.add(component);
  }

  /** @param {AdfUIComponent} component */
  unregisterResizeNotifyComponent(component) {
    this.#resizes.remove(component);
  }

  /** @param {AdfUIComponent} [component] Whose subtree hears of new sizes now, and not at the next frame. */
  doResizeNotify(component) {
    this.#resizes.notify((component && AdfRichUIPeer.getDomElementForComponent(component)) ?? undefined);
  }

  // Events and the server

  getPhase() {
    return this.#queue.isDelivering() ? AdfPage.DELIVER_EVENTS_PHASE : AdfPage.WAITING_FOR_USER_INPUT_PHASE;
  }

  /** @param {AdfComponentEvent} event */
  queueEvent(event) {
    this.#queue.add(event);
  }

  /** @param {AdfComponentEvent} event */
  queueEventToServer(event) {
    this.#server.add(event);
    this.#queue.deliverSoon();
  }

  /** @param {AdfUIComponent[]} components To be redrawn with the next request. */
  addPartialTargets(...components) {
    for (const component of components) this.__changes.addRedraw(component);
  }

  /** Whether no event is queued, due to be sent or awaiting its reply, and no component is loading. */
  isSynchronizedWithServer() {
    return this.#queue.isEmpty() && this.#server.isIdle() && this.__loading.size === 0;
  }

  /** Whether the document and its components have loaded, and no submit is taking the page away. */
  isPageFullyLoaded() {
    return document.readyState === "complete" && !this.__transport.leaving && this.__loading.size === 0;
  }

  /**
   * @param {unknown} instance The listener's `this`.
   * @param {(event: AdfBusyStateEvent) => void} listener
   */
  addBusyStateListener(instance, listener) {
    this.#busyListeners = [...this.#busyListeners, { instance, listener }];
  }

  /**
   * @param {unknown} instance
   * @param {(event: AdfBusyStateEvent) => void} listener
   */
  removeBusyStateListener(instance, listener) {
    this.#busyListeners = this.#busyListeners.filter(
      (each) => each.instance !== instance || each.listener !== listener,
    );
  }

  /** @param {boolean} busy */
  #notifyBusyListeners(busy) {
    for (const { instance, listener } of this.#busyListeners) {
      try {
        listener.call(instance, new AdfBusyStateEvent(this, busy));
      } catch (error) {
        reportError(error);
      }
    }
  }

  getFailedConnectionText() {
    return this.#failedConnectionText;
  }

  /** @param {string} text */
  setFailedConnectionText(text) {
    this.#failedConnectionText = text;
  }

  /**
   * @param {unknown} context The callback's `this`.
   * @param {(state: any) => void} callback
   * @param {unknown} state
   * @param {number} delay
   */
  scheduleTimer(context, callback, state, delay) {
    const fire = () => {
      this.#timers.delete(timerId);
      callback.call(context, state);
    };
    const timerId = setTimeout(fire, delay);
    this.#timers.set(timerId, { fire, handle: timerId });
    return timerId;
  }

  /**
   * @param {number} timerId Of one that has yet to fire.
   * @param {number} delay From now.
   */
  rescheduleTimer(timerId, delay) {
    const timer = this.#timers.get(timerId);
    if (!timer) return;
    clearTimeout(timer.handle);
    timer.handle = setTimeout(timer.fire, delay);
  }

  /** @param {number} timerId */
  cancelTimer(timerId) {
    clearTimeout(this.#timers.get(timerId)?.handle ?? timerId);
    this.#timers.delete(timerId);
  }

  // Messages. A client id of null stands for the page as a whole.

  /**
   * @param {string | null} clientId
   * @param {AdfMessage} message
   */
  addMessage(clientId, message) {
    this.__messages.add(clientId ?? null, message);
  }

  /** @param {string | null} [clientId] The result is undefined if there are none. */
  getMessages(clientId = null) {
    return this.hasMessages(clientId) ? this.__messages.get(clientId) : undefined;
  }

  /** @param {string | null} [clientId] */
  hasMessages(clientId = null) {
    return this.__messages.get(clientId).length > 0;
  }

  /** The messages of the components that are showing, by client id. */
  getAllMessages() {
    const clientIds = this.getClientIdsWithMessages().filter((id) => id !== null);
    return Object.fromEntries(clientIds.map((id) => [id, this.getMessages(id)]));
  }

  /**
   * @param {string} [rootId] Confines the answer to one element and what is in it.
   * @returns {(string | null)[]} Those of the components that are showing, and null for the page.
   */
  getClientIdsWithMessages(rootId) {
    return this.__messages.ids(rootId).filter((id) => id === null || this.findComponent(id)?.isShowing());
  }

  /** @param {string | null} [clientId] */
  showMessages(clientId = null) {
    for (const id of clientId === null ? this.__messages.ids() : [clientId]) this.__messages.show(id);
  }

  /** @param {string | null} [clientId] */
  clearMessages(clientId = null) {
    this.__messages.clear(clientId);
  }

  /** @param {string} rootId */
  clearSubtreeMessages(rootId) {
    for (const id of this.__messages.ids(rootId)) this.clearMessages(id);
  }

  clearAllMessages() {
    for (const id of this.__messages.ids()) this.clearMessages(id);
  }

  /**
   * @param {string} text
   * @param {boolean} [onlyIfChanged]
   */
  announceToAssistiveTechnology(text, onlyIfChanged) {
    if (onlyIfChanged && this.#liveRegion.textContent === text) return;
    const host = document.activeElement?.closest("dialog:modal") ?? document.body;
    if (this.#liveRegion.parentNode !== host) host.append(this.#liveRegion);
    // A screen reader speaks changes to a region that it already knows, so the text must come a moment later.
    this.#liveRegion.textContent = "";
    setTimeout(() => (this.#liveRegion.textContent = text), 100);
  }
};
