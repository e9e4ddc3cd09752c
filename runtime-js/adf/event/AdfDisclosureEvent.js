/** The user asked to show or hide a component's content. */
var AdfDisclosureEvent = class extends AdfDhtmlValidatingEvent {
  static EVENT_TYPE = "disclosure";

  /**
   * @param {AdfUIComponent} source
   * @param {boolean} expanded
   * @param {AdfUIComponent | null} [counterpart] A component that changes the other way, as one tab does for another.
   * @param {boolean} [propagatesToServer]
   */
  Init(source, expanded, counterpart, propagatesToServer) {
    super.Init(source, AdfDisclosureEvent.EVENT_TYPE);
    this._expanded = expanded;
    this._counterpart = counterpart;
    this._propagates = propagatesToServer;
  }

  isExpanded() {
    return Boolean(this._expanded);
  }

  getDisclosureCounterpart() {
    return this._counterpart ?? null;
  }

  propagatesToServer() {
    return this._propagates ?? true;
  }

  /** @param {Record<string, unknown>} properties */
  AddMarshalledProperties(properties) {
    properties.expand = this.isExpanded();
  }
};
