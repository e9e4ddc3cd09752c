/**
 * A peer for a component that is a DOM element, whose `id` is the component's client id.
 *
 * A subclass says in `InitSubclass` what it wants to hear of, and is called through methods with matching names.
 */
var AdfRichUIPeer = class extends AdfUIPeer {
  static BUSY_STYLECLASS = "p_AFBusy";
  static DISABLED_STYLECLASS = "p_AFDisabled";
  static READONLY_STYLECLASS = "p_AFReadOnly";
  static SELECTED_STYLECLASS = "p_AFSelected";

  static InitSubclass() {
    AdfRichUIPeer.addComponentPropertyChanges(this, "visible", "styleClass", "inlineStyle", "shortDesc");
    AdfRichUIPeer.addComponentPropertyGetters(this, "visible", "shortDesc");
  }

  /**
   * "click" calls `HandleComponentClick(event)`.
   *
   * @param {Function} peerClass
   * @param {string[]} types
   */
  static addComponentEventHandlers(peerClass, ...types) {
    AdfDhtmlPeerHooks.componentEvent.register(peerClass, types);
  }

  /**
   * "change" calls `HandleDomChange(domEvent)`, for events that bubble.
   *
   * @param {Function} peerClass
   * @param {string[]} types
   */
  static addDomEventHandlers(peerClass, ...types) {
    AdfDhtmlPeerHooks.domEvent.register(peerClass, types);
    for (const type of types) AdfPage.PAGE.__domEvents.listenFor(type);
  }

  /**
   * The same for an event that does not bubble, on one element.
   *
   * @param {Function} peerClass
   * @param {Element} element
   * @param {string} type
   */
  static addEventHandlerToDomInstance(peerClass, element, type) {
    AdfRichUIPeer.addDomEventHandlers(peerClass, type);
    AdfPage.PAGE.__domEvents.listenOn(element, type);
  }

  /**
   * "text" calls `ComponentTextChanged(component, element, newValue, oldValue)`.
   *
   * @param {Function} peerClass
   * @param {string[]} names
   */
  static addComponentPropertyChanges(peerClass, ...names) {
    AdfDhtmlPeerHooks.propertyChange.register(peerClass, names);
  }

  /**
   * "text" calls `GetComponentText(component, element)` while the component has no value of its own.
   *
   * @param {Function} peerClass
   * @param {string[]} names
   */
  static addComponentPropertyGetters(peerClass, ...names) {
    AdfDhtmlPeerHooks.propertyGetter.register(peerClass, names);
  }

  /**
   * Properties whose change needs neither a hook nor new markup from the server.
   *
   * @param {Function} peerClass
   * @param {string[]} names
   */
  static addSuppressedPPRAttributes(peerClass, ...names) {
    AdfDhtmlPeerHooks.suppressedRedraw.register(peerClass, names);
  }

  /**
   * @param {string} clientId
   * @param {string} name
   */
  static createSubId(clientId, name) {
    return `${clientId}::${name}`;
  }

  static CreateSubId = this.createSubId;

  /** @param {AdfUIComponent} component */
  static getDomElementForComponent(component) {
    return component.__element();
  }

  static getDomNodeForComponent = this.getDomElementForComponent;
  static getDomContentElementForComponent = this.getDomElementForComponent;
  static getDomContentElement = this.getDomElementForComponent;

  /**
   * @param {Element} element
   * @returns {AdfUIComponent | undefined}
   */
  static GetComponent(element) {
    return AdfPage.PAGE.__tree.componentOf(element);
  }

  /**
   * @param {Node | null} node
   * @returns {AdfUIComponent | null}
   */
  static getFirstAncestorComponent(node) {
    return AdfPage.PAGE.__tree.componentAround(node);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {Element} element
   */
  static isComponentContainedByElement(component, element) {
    return element.contains(AdfRichUIPeer.getDomElementForComponent(component));
  }

  /**
   * Calls back, with the bound peer as `this`, whenever the keys are pressed anywhere on the page.
   *
   * @param {AdfUIComponent} component
   * @param {AdfKeyStroke} keyStroke
   * @param {(keyStroke: AdfKeyStroke) => void} callback
   */
  static registerKeyStroke(component, keyStroke, callback) {
    AdfPage.PAGE.__shortcuts.add(component, keyStroke, callback);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {AdfKeyStroke} keyStroke
   */
  static unregisterKeyStroke(component, keyStroke) {
    AdfPage.PAGE.__shortcuts.remove(component, keyStroke);
  }

  // Binding

  /** @param {AdfUIComponent} component */
  initialize(component) {
    const element = /** @type {HTMLElement} */ (AdfRichUIPeer.getDomElementForComponent(component));
    super.initialize(component);
    if (component.getProperty("visible") === false) AdfDomUtils.setVisible(element, false);
    this.InitDomElement(component, element);
    if (this.needsResizeNotify(component)) AdfPage.PAGE.registerResizeNotifyComponent(component);
  }

  /**
   * Called once for each component. A stateless peer is not bound at this time.
   *
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} _element
   */
  InitDomElement(_component, _element) {}

  /**
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} element
   */
  BindToComponent(_component, element) {
    /** @type {HTMLElement | null} */
    this.__element = element;
  }

  UnbindFromComponent() {
    this.__element = null;
  }

  /**
   * Binds afresh, since the peer may be holding on to a part of what has gone.
   *
   * @param {AdfUIComponent} component
   * @param {Element} element The new markup, somewhere inside the component's.
   */
  domReplaceNotify(component, element) {
    this.__unbind();
    return this.__whileBound(component, () => this.DomReplaceNotify(element));
  }

  /**
   * @param {Element} element
   * @returns {Element | null | void} What may have changed its size.
   */
  DomReplaceNotify(element) {
    return element;
  }

  getDomElement() {
    return /** @type {HTMLElement} */ (this.__element);
  }

  getDomNode() {
    return this.getDomElement();
  }

  getDomContentElement() {
    return this.getDomElement();
  }

  getDomDocument() {
    return document;
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string} subId
   * @returns {HTMLElement | null}
   */
  getSubIdDomElement(component, subId) {
    return this.__whileBound(component, () => this.GetSubIdDomElement(subId));
  }

  /** @param {string} subId */
  GetSubIdDomElement(subId) {
    return document.getElementById(AdfRichUIPeer.createSubId(this.getComponent().getClientId(), subId));
  }

  // Events

  /** @param {AdfComponentEvent} event */
  DispatchComponentEvent(event) {
    AdfDhtmlPeerHooks.componentEvent.call(this, event.getType(), event);
  }

  // Properties

  /**
   * @param {AdfUIComponent} component
   * @param {string} name
   * @returns {unknown}
   */
  getComponentProperty(component, name) {
    if (!AdfDhtmlPeerHooks.propertyGetter.has(this, name)) return undefined;
    const element = AdfRichUIPeer.getDomElementForComponent(component);
    if (!element) return undefined;
    return this.__whileBound(component, () => AdfDhtmlPeerHooks.propertyGetter.call(this, name, component, element));
  }

  /**
   * A declared property that the peer can't show has the component redrawn with the next request.
   *
   * @param {AdfPropertyChangeEvent} event
   */
  ComponentPropertyChanged(event) {
    const component = event.getSource();
    const name = event.getPropertyName();
    const key = component.__keys()[name];
    const { propertyChange, suppressedRedraw } = AdfDhtmlPeerHooks;
    if (propertyChange.has(this, name)) {
      propertyChange.call(this, name, component, this.getDomElement(), event.getNewValue(), event.getOldValue());
    } else if (key && !key.disconnected && !suppressedRedraw.has(this, name)) {
      AdfPage.PAGE.addPartialTargets(component);
    }
  }

  /**
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} element
   */
  GetComponentVisible(_component, element) {
    return AdfDomUtils.isVisible(element);
  }

  /**
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} element
   */
  GetComponentShortDesc(_component, element) {
    return element.getAttribute("title") ?? undefined;
  }

  /**
   * @param {AdfUIComponent} component
   * @param {HTMLElement} element
   * @param {boolean} visible
   * @param {boolean} [wasVisible] Undefined for the value that the component starts with.
   */
  ComponentVisibleChanged(component, element, visible, wasVisible) {
    AdfDomUtils.setVisible(element, Boolean(visible));
    const parent = component.getParent();
    if (wasVisible === undefined || !parent?.getPeer()?.needsChildVisibilityChanges(parent)) return;
    parent.__callPeer((peer) => peer.ChildVisibilityChanged(component, element, visible));
  }

  /**
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} element
   * @param {string | null} newClasses
   * @param {string | null} [oldClasses]
   */
  ComponentStyleClassChanged(_component, element, newClasses, oldClasses = null) {
    AdfDomUtils.removeCSSClassName(element, oldClasses);
    AdfDomUtils.addCSSClassName(element, newClasses);
  }

  /**
   * Replaces only what the old value had set, so that the peer's own styles, and visibility, are left alone.
   *
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} element
   * @param {string | null} newStyle
   * @param {string | null} [oldStyle]
   */
  ComponentInlineStyleChanged(_component, element, newStyle, oldStyle) {
    const wasVisible = AdfDomUtils.isVisible(element);
    const parsed = document.createElement("div").style;
    parsed.cssText = oldStyle ?? "";
    for (const name of parsed) element.style.removeProperty(name);
    element.style.cssText += newStyle ?? "";
    if (!wasVisible) element.style.display = "none";
  }

  /**
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} element
   * @param {string | null} text
   */
  ComponentShortDescChanged(_component, element, text) {
    AdfDomUtils.__setAttribute(element, "title", text);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {boolean} [focus]
   * @param {string} [subTargetId]
   */
  scrollIntoView(component, focus, subTargetId) {
    const subTarget = subTargetId ? this.getSubIdDomElement(component, subTargetId) : null;
    const target = subTarget ?? component.__element();
    target?.scrollIntoView({ block: "nearest" });
    if (target && focus) AdfFocusUtils.focusFirstTabStop(target);
  }
};
