/** Notes whether the user has edited the fields in an element, by default that of a component. */
var AdfDhtmlAgentDirtyState = class extends AdfAgent {
  /** @type {WeakMap<EventTarget, boolean>} */
  static _dirty = new WeakMap();

  /** @param {Event} event */
  static _noteEdit(event) {
    AdfDhtmlAgentDirtyState._dirty.set(/** @type {EventTarget} */ (event.currentTarget), true);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {any} [element]
   */
  beginDirtyStateTracking(component, element = component.__element()) {
    AdfDhtmlAgentDirtyState._dirty.set(element, this.isDirty(component, element));
    element.addEventListener("input", AdfDhtmlAgentDirtyState._noteEdit);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {any} [element]
   */
  endDirtyStateTracking(component, element = component.__element()) {
    AdfDhtmlAgentDirtyState._dirty.delete(element);
    element.removeEventListener("input", AdfDhtmlAgentDirtyState._noteEdit);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {any} [element]
   */
  isDirty(component, element = component.__element()) {
    return AdfDhtmlAgentDirtyState._dirty.get(element) ?? false;
  }

  /**
   * @param {AdfUIComponent} component
   * @param {any} [element]
   * @param {boolean} [dirty]
   */
  setDirty(component, element = component.__element(), dirty = true) {
    if (AdfDhtmlAgentDirtyState._dirty.has(element)) AdfDhtmlAgentDirtyState._dirty.set(element, dirty);
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
