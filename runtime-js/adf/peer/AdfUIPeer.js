/**
 * The link between a component and what shows it.
 *
 * A stateful peer belongs to one component. A stateless one is shared by all components of its type and is bound to
 * one at a time. Methods in lower case take the component; those in upper case are hooks, called while bound.
 */
var AdfUIPeer = class extends AdfObject {
  static __stateless = true;

  /**
   * Defines a global peer class.
   *
   * @template {typeof AdfUIPeer} Superclass
   * @param {Superclass} superclass
   * @param {string} name
   * @param {boolean} [stateless] As the superclass is, by default.
   * @param {unknown} [initializationState] Passed to the class's `InitClass`.
   * @returns {Superclass}
   */
  static createPeerClass(superclass, name, stateless, initializationState) {
    const peerClass = /** @type {any} */ (class extends /** @type {any} */ (superclass) {});
    AdfObject.createSubclass(peerClass, superclass, name, initializationState);
    peerClass.__stateless = stateless ?? superclass.__stateless;
    Reflect.set(window, name, peerClass);
    return peerClass;
  }

  /** @returns {any} The component that this peer is bound to, of whichever class the peer was written for. */
  getComponent() {
    return this.__component ?? null;
  }

  /** @param {AdfUIComponent} component */
  bind(component) {
    if (this.__component === component) return;
    this.__unbind();
    /** @type {AdfUIComponent | null} */
    this.__component = component;
    this.BindToComponent(component, /** @type {HTMLElement} */ (document.getElementById(component.getClientId())));
  }

  __unbind() {
    if (this.__component) this.UnbindFromComponent();
    this.__component = null;
  }

  /**
   * A hook may change another component that shares this peer, and must then find its own binding as it left it.
   *
   * @template T
   * @param {AdfUIComponent} component
   * @param {() => T} action
   */
  __whileBound(component, action) {
    const interrupted = this.__busyWith;
    this.bind(component);
    /** @type {AdfUIComponent | undefined} */
    this.__busyWith = component;
    try {
      return action();
    } finally {
      this.__busyWith = interrupted;
      if (interrupted?.getPeer()) this.bind(interrupted);
    }
  }

  /**
   * Where a peer looks up the elements that it works with.
   *
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} _element
   */
  BindToComponent(_component, _element) {}

  /** Where it lets go of them. */
  UnbindFromComponent() {}

  /** @param {AdfComponentEvent} _event From this peer's component or, as it bubbles, from a descendant. */
  DispatchComponentEvent(_event) {}

  /**
   * @param {AdfComponentEvent} _event One that has bubbled to the top without being canceled.
   * @returns {boolean} True to take over calling the component's `HandleEvent`.
   */
  DispatchUncanceledComponentEvent(_event) {
    return false;
  }

  /** @param {AdfPropertyChangeEvent} _event */
  ComponentPropertyChanged(_event) {}

  /** @param {AdfUIComponent} _component */
  needsResizeNotify(_component) {
    return false;
  }

  /** @param {AdfUIComponent} component */
  initialize(component) {
    if (!(/** @type {typeof AdfUIPeer} */ (this.constructor).__stateless)) this.bind(component);
  }

  /** @param {AdfUIComponent} component */
  componentRemoved(component) {
    try {
      this.ComponentRemoved(component);
    } finally {
      if (this.__component === component) this.__unbind();
    }
  }

  /** @param {AdfUIComponent} _component Its element is still on the page. A stateless peer may not be bound. */
  ComponentRemoved(_component) {}

  /**
   * @param {AdfUIComponent} _component
   * @param {string} _name
   * @returns {unknown} Undefined for a property that the markup does not tell.
   */
  getComponentProperty(_component, _name) {
    return undefined;
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string} name
   */
  getInlineStyleProperty(component, name) {
    return component.__element()?.style.getPropertyValue(name);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string} name
   * @param {string | null} value
   */
  setInlineStyleProperty(component, name, value) {
    component.__element()?.style.setProperty(name, value);
  }

  /**
   * @param {AdfUIComponent} component
   * @returns {string}
   */
  getReadyState(component) {
    return this.__whileBound(component, () => this.GetReadyState());
  }

  GetReadyState() {
    return AdfUIComponent.STATE_COMPLETE;
  }

  /**
   * @param {AdfUIComponent} component
   * @returns {string | null}
   */
  getAccessibleName(component) {
    return this.__whileBound(component, () => this.GetAccessibleName());
  }

  /** @returns {string | null} */
  GetAccessibleName() {
    return null;
  }

  // The tree

  /** @param {AdfUIComponent} component */
  getComponentParent(component) {
    const element = component.__element();
    return AdfPage.PAGE.__tree.componentAround(element && AdfDomUtils._parentOf(element));
  }

  /** @returns {AdfRichUIPeer | null} */
  getParentPeer() {
    return this.getComponent().getParent()?.getPeer() ?? null;
  }

  /** @param {AdfUIComponent} _component Whether to call `ChildVisibilityChanged`. */
  needsChildVisibilityChanges(_component) {
    return false;
  }

  /**
   * @param {AdfUIComponent} _child
   * @param {HTMLElement} _element
   * @param {boolean} _visible
   */
  ChildVisibilityChanged(_child, _element, _visible) {}

  /**
   * @param {AdfUIComponent} component
   * @param {AdfUIComponent[]} [descendants]
   */
  getDescendantComponents(component, descendants = []) {
    this.visitChildren(component, (descendant) => void descendants.push(descendant));
    return descendants;
  }

  /**
   * @param {AdfUIComponent} component
   * @param {(component: AdfUIComponent) => unknown} callback
   * @param {unknown} [context]
   * @param {boolean} [ignoreHidden]
   * @returns {number}
   */
  visitChildren(component, callback, context, ignoreHidden) {
    const element = component.__element();
    return element ? AdfPage.PAGE.__tree.visit(element, callback.bind(context), ignoreHidden) : 0;
  }

  // Showing

  isVisible() {
    return AdfDomUtils.isVisible(this.getComponent().__element());
  }

  /** @param {AdfUIComponent} component */
  focus(component) {
    this.__whileBound(component, () => this.Focus());
  }

  Focus() {
    const element = this.getComponent().__element();
    if (element) AdfFocusUtils.focusFirstTabStop(element);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {number | null} oldWidth Null the first time.
   * @param {number | null} oldHeight
   * @param {number} newWidth
   * @param {number} newHeight
   */
  resizeNotify(component, oldWidth, oldHeight, newWidth, newHeight) {
    this.__whileBound(component, () => this.ResizeNotify(oldWidth, oldHeight, newWidth, newHeight));
  }

  /**
   * Called, if `needsResizeNotify` says so, when the element's client size changes.
   *
   * @param {number | null} _oldWidth
   * @param {number | null} _oldHeight
   * @param {number} _newWidth
   * @param {number} _newHeight
   */
  ResizeNotify(_oldWidth, _oldHeight, _newWidth, _newHeight) {}

  /**
   * @param {AdfUIComponent} component
   * @param {number | null} maxType
   * @param {AdfMessage[] | null} messages Null when they have been cleared.
   */
  messageNotify(component, maxType, messages) {
    this.__whileBound(component, () => this.MessageNotify(maxType, messages));
  }

  /**
   * @param {number | null} _maxType
   * @param {AdfMessage[] | null} _messages
   */
  MessageNotify(_maxType, _messages) {}

  /**
   * @param {AdfUIComponent} component
   * @param {number | null} maxType
   * @param {AdfMessage[] | null} messages
   */
  messageShow(component, maxType, messages) {
    this.__whileBound(component, () => this.MessageShow(maxType, messages));
  }

  /**
   * @param {number | null} _maxType
   * @param {AdfMessage[] | null} _messages
   */
  MessageShow(_maxType, _messages) {}

  /** @param {AdfUIComponent} component */
  descendantMessageChanged(component) {
    this.__whileBound(component, () => this.DescendantMessageChanged());
  }

  DescendantMessageChanged() {}

  /** Whether the peer puts its component's messages on the screen. If not, the page shows them with its own. */
  __showsMessages() {
    const { MessageNotify, messageNotify } = AdfUIPeer.prototype;
    return this.MessageNotify !== MessageNotify || this.messageNotify !== messageNotify;
  }
};
