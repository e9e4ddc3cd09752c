/**
 * A component on the client: properties and listeners, and no DOM of its own, which is its peer's job.
 * Subclasses come from `AdfUIComponents.createComponentClass` and are made with `new X(clientId, properties)`.
 */
var AdfUIComponent = class extends AdfObject {
  static PROPAGATE_IF_KNOWN_PROPERTY = 0;
  static PROPAGATE_ALWAYS = 1;
  static PROPAGATE_NEVER = 2;
  static PROPAGATE_LOCALLY = 3;

  static STATE_LOADING = "loading";
  static STATE_COMPLETE = "complete";

  static __componentType = "";
  static __namingContainer = false;
  /** @type {Record<string, AdfPropertyKey>} */
  static __propertyKeys = Object.create(null);
  /** @type {Map<string, typeof AdfUIComponent>} */
  static _classesByType = new Map();

  /**
   * @param {string} componentType
   * @param {typeof AdfUIComponent} componentClass
   */
  static registerComponent(componentType, componentClass) {
    AdfUIComponent._classesByType.set(componentType, componentClass);
  }

  /**
   * @param {string} componentType
   * @param {string} clientId
   * @param {Record<string, any>} [properties]
   */
  static createComponent(componentType, clientId, properties) {
    const Component = AdfUIComponent._classesByType.get(componentType);
    if (!Component) throw new Error(`No component class has the type ${componentType}.`);
    return new Component(clientId, properties);
  }

  /**
   * Searches from the root of the page.
   *
   * @param {string} expression
   * @returns {AdfUIComponent | undefined}
   */
  static findComponent(expression) {
    return AdfPage.PAGE.findComponentByAbsoluteId(expression);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string} name
   */
  static isSecureProperty(component, name) {
    const key = component.__keys()[name];
    if (!key?.secured || key.disconnected) return false;
    return name !== "disabled" || ![component.getProperty("unsecure")].flat().includes(name);
  }

  /**
   * Keeps changes of this property on the client.
   *
   * @param {typeof AdfUIComponent} componentClass
   * @param {string} name
   */
  static SetDisconnectedProperty(componentClass, name) {
    componentClass.__propertyKeys[name] = { ...componentClass.__propertyKeys[name], name, disconnected: true };
  }

  /**
   * @param {string} clientId The `id` of the component's element.
   * @param {Record<string, any> | null} [properties]
   */
  constructor(clientId, properties) {
    super(new.target.__componentType, clientId, properties);
  }

  /**
   * @param {any} componentType
   * @param {any} clientId
   * @param {Record<string, any> | null} [properties] With client attributes, `clientListeners` and `behaviors`.
   */
  Init(componentType, clientId, properties) {
    super.Init();
    const { clientListeners = {}, behaviors = [], ...values } = properties ?? {};
    this._componentType = componentType;
    this._clientId = clientId;
    /** @type {any} */
    this._values = Object.assign(Object.create(null), values);
    /** @type {any} */
    this._listeners = Object.create(null);
    /** @type {any} */
    this._behaviors = behaviors;
    /** @type {AdfRichUIPeer | null} */
    this._peer = null;
    this._dead = false;
    for (const [type, listeners] of Object.entries(clientListeners)) {
      for (const listener of [listeners].flat()) this.addEventListener(type, listener);
    }
  }

  /** @returns {string} */
  getComponentType() {
    return this._componentType;
  }

  /** @returns {string} */
  getClientId() {
    return this._clientId;
  }

  /** The last part of the client id. */
  getId() {
    return this.getClientId().replace(/.*:/, "");
  }

  /** The client id without the row numbers that tables and regions put in it. */
  getAbsoluteId() {
    return AdfDhtmlComponentTree.toAbsoluteId(this.getClientId());
  }

  /** The client id with each row number in brackets: "orders[3]:total". */
  getAbsoluteLocator() {
    return AdfDhtmlComponentTree.toLocator(this.getClientId());
  }

  /** Null unless the component is on the page. */
  getPeer() {
    return this._peer ?? null;
  }

  /** Whether the component has left the page, as it does when the server replaces it. */
  isDead() {
    return Boolean(this._dead);
  }

  /** @returns {string} */
  getReadyState() {
    return this._peer?.getReadyState(this) ?? AdfUIComponent.STATE_COMPLETE;
  }

  /** @returns {string | null} */
  getAccessibleName() {
    const own = ["text", "label", "shortDesc"].map((name) => this.getProperty(name)).find(Boolean);
    return this._peer?.getAccessibleName(this) ?? own ?? null;
  }

  /** @returns {HTMLElement | null} */
  __element() {
    return this.isDead() ? null : document.getElementById(this.getClientId());
  }

  /** @param {string} [clientId] The copy has the same properties and listeners, and has yet to be added to the page. */
  clone(clientId = this.getClientId()) {
    const Component = /** @type {typeof AdfUIComponent} */ (this.constructor);
    const copy = new Component(clientId, { ...this._values, behaviors: this._behaviors });
    for (const type in this._listeners) {
      // A behaviour adds its own again.
      copy._listeners[type] = this._listenersFor(type).filter(({ instance }) => !this._behaviors.includes(instance));
    }
    return copy;
  }

  /**
   * @param {Function} [behaviorClass]
   * @returns {AdfClientBehavior[]}
   */
  getBehaviors(behaviorClass = Object) {
    return this._behaviors.filter((/** @type {unknown} */ behavior) => behavior instanceof behaviorClass);
  }

  // Properties

  /** @returns {Record<string, AdfPropertyKey>} The declared properties, by name. */
  __keys() {
    return /** @type {typeof AdfUIComponent} */ (this.constructor).__propertyKeys;
  }

  /** An array of the declared properties' names, which also has each one's declaration under that name. */
  getPropertyKeys() {
    /** @type {any} */
    const keys = [];
    for (const name in this.__keys()) {
      keys.push(name);
      if (name !== "length") keys[name] = this.__keys()[name];
    }
    return keys;
  }

  /**
   * The value that was set, else what the peer reads from the DOM, else the default.
   *
   * @param {string} name
   * @returns {any}
   */
  getProperty(name) {
    if (this._values[name] !== undefined) return this._values[name];
    const fromDom = this._peer?.getComponentProperty(this, name);
    return fromDom === undefined ? this.__keys()[name]?.default : fromDom;
  }

  /** @param {string} name A property whose value, if it is a function, is called for the result. */
  getPropertyValue(name) {
    const value = this.getProperty(name);
    return typeof value === "function" ? value.call(this) : value;
  }

  /**
   * Stores a value without any check or notice.
   *
   * @param {string} name
   * @param {unknown} value
   */
  initializeProperty(name, value) {
    this._values[name] = value;
  }

  /**
   * @param {string} name
   * @param {unknown} newValue
   * @param {boolean} [persist] Asks the server to keep the value for the user's later visits.
   * @param {number} [propagate] One of the `PROPAGATE_` constants.
   * @returns {any} The old value.
   */
  setProperty(name, newValue, persist, propagate = AdfUIComponent.PROPAGATE_IF_KNOWN_PROPERTY) {
    if (AdfUIComponent.isSecureProperty(this, name)) {
      throw new Error(`The ${name} property of ${this.getClientId()} is secured: only the server can set it.`);
    }
    const oldValue = this.getProperty(name);
    if (this.ComparePropertyValues(name, oldValue, newValue)) return oldValue;
    this.SetPropertyImpl(name, oldValue, newValue);
    if (propagate === AdfUIComponent.PROPAGATE_NEVER) return oldValue;

    if (this._peer && this._isSynchronized(name, propagate)) {
      AdfPage.PAGE.__changes.addProperty(this, name, newValue, Boolean(persist));
    }
    const event = new AdfPropertyChangeEvent(this, name, oldValue, newValue);
    this.__callPeer((peer) => peer.ComponentPropertyChanged(event));
    this._notifyListeners(event);
    this.DeliverDerivedPropertyEvents(name, oldValue, newValue);
    return oldValue;
  }

  /**
   * @param {string} name
   * @param {number} propagate
   */
  _isSynchronized(name, propagate) {
    const key = this.__keys()[name];
    if (key?.disconnected || propagate === AdfUIComponent.PROPAGATE_LOCALLY) return false;
    return Boolean(key) || propagate === AdfUIComponent.PROPAGATE_ALWAYS;
  }

  /**
   * @param {string} name
   * @param {unknown} _oldValue
   * @param {unknown} newValue
   */
  SetPropertyImpl(name, _oldValue, newValue) {
    this._values[name] = newValue;
  }

  /**
   * @param {string} _name
   * @param {any} oldValue
   * @param {any} newValue
   * @returns {boolean} Whether they are equal.
   */
  ComparePropertyValues(_name, oldValue, newValue) {
    if (oldValue == null || newValue == null) return oldValue == null && newValue == null;
    if (oldValue instanceof Date && newValue instanceof Date) return oldValue.getTime() === newValue.getTime();
    if (typeof oldValue.equals === "function") return oldValue.equals(newValue);
    return oldValue === newValue || Object.is(oldValue, newValue);
  }

  /**
   * For a subclass to queue the events that follow from a change.
   *
   * @param {string} _name
   * @param {unknown} _oldValue
   * @param {unknown} _newValue
   */
  DeliverDerivedPropertyEvents(_name, _oldValue, _newValue) {}

  /** @param {string} name As in CSS: "background-color". */
  getInlineStyleProperty(name) {
    return this._peer?.getInlineStyleProperty(this, name);
  }

  /**
   * @param {string} name
   * @param {string | null} value
   */
  setInlineStyleProperty(name, value) {
    this._peer?.setInlineStyleProperty(this, name, value);
  }

  /** Asks the accessor where there is one, since custom components override it without declaring the property. */
  __isImmediate() {
    return Boolean(/** @type {any} */ (this).getImmediate?.() ?? this.getProperty("immediate"));
  }

  /** @param {string} name */
  __hasOwnValue(name) {
    return this._values[name] !== undefined;
  }

  // The tree

  /** @returns {AdfUIComponent | null} The nearest ancestor that exists on the client. */
  getParent() {
    return this._peer?.getComponentParent(this) ?? null;
  }

  /**
   * @param {(component: AdfUIComponent) => unknown} test
   * @returns {AdfUIComponent | null} This component or its nearest ancestor that passes.
   */
  __closest(test) {
    return test(this) ? this : (this.getParent()?.__closest(test) ?? null);
  }

  /** @param {AdfUIComponent} possibleAncestor */
  isDescendant(possibleAncestor) {
    return Boolean(this.getParent()?.__closest((component) => component === possibleAncestor));
  }

  /**
   * @param {string} expression "a:b" starts in the nearest naming container, ":a:b" at the root, and "::a:b" one
   *   naming container further out, and another for each further colon.
   * @param {boolean} [skipDeprecation] Whether to leave out the second try that older expressions need.
   * @returns {AdfUIComponent | undefined}
   */
  findComponent(expression, skipDeprecation) {
    return AdfPage.PAGE.__tree.search(this, expression, !skipDeprecation);
  }

  /**
   * @param {string} locator Read as by `findComponent`.
   * @returns {AdfUIComponent | undefined}
   */
  findComponentByLocator(locator) {
    const path = AdfDhtmlComponentTree.pathOfLocator(locator);
    return this.findComponent(path) ?? AdfPage.PAGE.findComponentByAbsoluteLocator(locator);
  }

  /**
   * @param {AdfUIComponent[]} [descendants] Added to and returned.
   * @returns {AdfUIComponent[]} In document order.
   */
  getDescendantComponents(descendants = []) {
    return this._peer?.getDescendantComponents(this, descendants) ?? descendants;
  }

  /**
   * Visits the descendants, each before its own.
   *
   * @param {(component: AdfUIComponent) => unknown} callback Returns 1 or true to skip the children, and 2 to stop.
   * @param {unknown} [context]
   * @param {boolean} [ignoreHidden]
   * @returns {number} 2 if the visit was stopped, else 0.
   */
  visitChildren(callback, context, ignoreHidden) {
    return this._peer?.visitChildren(this, callback, context, ignoreHidden) ?? 0;
  }

  /** Unlike `getVisible`, this is false when an ancestor is hidden. */
  isShowing() {
    return AdfDomUtils.isInVisibleSubtree(this.__element());
  }

  /** Whether this component's ancestors are kept from hearing of the messages inside it. */
  dontPropagateDescendantMessageChanges() {
    return false;
  }

  focus() {
    this._peer?.focus(this);
  }

  /**
   * @param {boolean} [focus]
   * @param {string} [subTargetId]
   */
  scrollIntoView(focus, subTargetId) {
    this._peer?.scrollIntoView(this, focus, subTargetId);
  }

  /**
   * @param {number | null} oldWidth
   * @param {number | null} oldHeight
   * @param {number} newWidth
   * @param {number} newHeight
   */
  resizeNotify(oldWidth, oldHeight, newWidth, newHeight) {
    this._peer?.resizeNotify(this, oldWidth, oldHeight, newWidth, newHeight);
  }

  // Events

  /**
   * @param {string} type
   * @param {(event: any) => void} listener
   * @param {unknown} [instance] The listener's `this`.
   */
  addEventListener(type, listener, instance) {
    if (typeof listener !== "function") throw new TypeError(`The ${type} listener of ${this} is not a function.`);
    // A new array each time, so that a delivery under way is not disturbed.
    this._listeners[AdfUIInputEvent.__normalizeType(type)] = [...this._listenersFor(type), { listener, instance }];
  }

  /**
   * @param {string} type
   * @param {(event: any) => void} listener
   * @param {unknown} [instance]
   */
  removeEventListener(type, listener, instance) {
    this._listeners[AdfUIInputEvent.__normalizeType(type)] = this._listenersFor(type).filter(
      (entry) => entry.listener !== listener || (entry.instance ?? null) !== (instance ?? null),
    );
  }

  /**
   * @param {string} type
   * @returns {{ listener: (event: any) => void, instance: unknown }[]}
   */
  _listenersFor(type) {
    return this._listeners[AdfUIInputEvent.__normalizeType(type)] ?? [];
  }

  /** @param {AdfBaseEvent} event */
  _notifyListeners(event) {
    for (const { listener, instance } of this._listenersFor(event.getType())) {
      try {
        listener.call(instance, event);
      } catch (error) {
        reportError(error);
      }
    }
  }

  /** @param {AdfComponentEvent} event */
  queueEvent(event) {
    AdfPage.PAGE.queueEvent(event);
  }

  /**
   * Delivers an event to the peer, the listeners, the ancestors' peers and, unless it was canceled, `HandleEvent`.
   *
   * @param {AdfComponentEvent} event
   */
  broadcast(event) {
    this.__callPeer((peer) => peer.DispatchComponentEvent(event));
    this._notifyListeners(event);

    if (event.getDoesBubbles()) {
      for (let target = this.getParent(); target && !event.isBubblingStopped(); target = target.getParent()) {
        event.setCurrentTarget(target);
        target.HandleBubbledEvent(event);
      }
      event.setCurrentTarget(this);
    }

    if (event.isCanceled()) return;
    const postponed = this.__callPeer((peer) => peer.DispatchUncanceledComponentEvent(event));
    if (!postponed) this.HandleEvent(event);
  }

  /** @param {AdfComponentEvent} event */
  HandleBubbledEvent(event) {
    this.__callPeer((peer) => peer.DispatchComponentEvent(event));
  }

  /** @param {AdfComponentEvent} event */
  HandleEvent(event) {
    if (event.propagatesToServer()) AdfPage.PAGE.queueEventToServer(event);
  }

  /** Whether events from inside this component are confined to it. */
  isEventRoot() {
    return false;
  }

  /**
   * @param {AdfBaseEvent} event
   * @returns {AdfUIComponent | null}
   */
  getDefaultEventRoot(event) {
    return event.getRoot() ?? this.__closest((component) => component.isEventRoot());
  }

  // Joining and leaving the page

  /** Called when the component has joined the page. */
  AddNotify() {
    for (const behavior of this.getBehaviors()) behavior.initialize(this);
  }

  /** Called when the component has left the page. */
  RemoveNotify() {
    for (const behavior of this.getBehaviors()) behavior.destroy(this);
  }

  __attachPeer() {
    this._dead = false;
    this._peer = AdfPage.PAGE.getLookAndFeel().getPeer(this);
    this._peer.initialize(this);
  }

  __detachPeer() {
    try {
      this._peer?.componentRemoved(this);
    } finally {
      this._peer = null;
    }
  }

  /** Gives the component a peer for the markup that has replaced its own, which has the last word on what it shows. */
  __reattachPeer() {
    this._peer = AdfPage.PAGE.getLookAndFeel().getPeer(this);
    for (const name of Object.keys(this._values)) {
      if (this._peer.getComponentProperty(this, name) !== undefined) delete this._values[name];
    }
    this._peer.initialize(this);
  }

  __die() {
    this._dead = true;
    this.RemoveNotify();
  }

  /**
   * Runs an action with the peer, if there is one, bound to this component.
   *
   * @template T
   * @param {(peer: any) => T} action
   */
  __callPeer(action) {
    const peer = this._peer;
    return peer?.__whileBound(this, () => action(peer));
  }

  toDebugString() {
    return `${this.getTypeName()}[${this.getClientId()}]`;
  }
};
