/** The rarer methods of any peer. */
var AdfDhtmlPeerServices = class extends AdfUIPeer {
  static DRAG_READY_STYLECLASS = "p_AFDragReady";
  static DRAG_SOURCE_STYLECLASS = "p_AFDragSource";

  /**
   * @param {AdfUIComponent} component
   * @param {string} [clientId]
   */
  getAbsoluteId(component, clientId = component.getClientId()) {
    return AdfDhtmlComponentTree.toAbsoluteId(clientId);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string} [clientId]
   */
  getAbsoluteLocator(component, clientId = component.getClientId()) {
    return AdfDhtmlComponentTree.toLocator(clientId);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string | number} stampKey
   */
  convertLocatorToClientId(component, stampKey) {
    return `${component.getClientId()}:${stampKey}`;
  }

  /** @param {AdfUIComponent} component */
  getPagePosition(component) {
    const element = component.__element();
    return element && AdfAgent.AGENT.getElementPosition(element);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {unknown} payload
   * @param {number} changeCount
   */
  processPushData(component, payload, changeCount) {
    return this.__whileBound(component, () => this.ProcessPushData(payload, changeCount));
  }

  /**
   * @param {unknown} _payload
   * @param {number} _changeCount
   * @returns {boolean} Whether the peer wants more.
   */
  ProcessPushData(_payload, _changeCount) {
    return false;
  }

  // How a drag looks. The runtime starts none, so a component that has its own calls these.

  /**
   * @param {AdfUIComponent} component
   * @param {string} className
   */
  _markForDrag(component, className) {
    component.__element()?.classList.add(className);
    return component.__element();
  }

  /** @param {AdfUIComponent} component */
  applyDragReadyState(component) {
    return this._markForDrag(component, AdfDhtmlPeerServices.DRAG_READY_STYLECLASS);
  }

  /** @param {AdfUIComponent} component */
  applyDragSourceState(component) {
    return this._markForDrag(component, AdfDhtmlPeerServices.DRAG_SOURCE_STYLECLASS);
  }

  /**
   * @param {AdfUIComponent} _component
   * @param {Element | null} marked What `applyDragReadyState` gave.
   */
  clearDragReadyState(_component, marked) {
    marked?.classList.remove(AdfDhtmlPeerServices.DRAG_READY_STYLECLASS);
  }

  /**
   * @param {AdfUIComponent} _component
   * @param {Element | null} marked
   */
  clearDragSourceState(_component, marked) {
    marked?.classList.remove(AdfDhtmlPeerServices.DRAG_SOURCE_STYLECLASS);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {AdfUIInputEvent} event
   */
  getDragOverFeedback(component, event) {
    return this.__whileBound(component, () => this.GetDragOverFeedback(event));
  }

  /** @param {AdfUIInputEvent} _event */
  GetDragOverFeedback(_event) {
    return /** @type {AdfDhtmlAgentNodes} */ (AdfAgent.AGENT).createDraggableNode(this.getComponent().__element());
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
