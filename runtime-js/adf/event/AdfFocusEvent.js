/** A tree is to show one row's subtree alone. For the keyboard focus see `AdfComponentFocusEvent`. */
var AdfFocusEvent = class extends AdfDhtmlValidatingEvent {
  static FOCUS_EVENT_TYPE = "focus";

  /**
   * @param {AdfUIComponent} component
   * @param {string} rowKey
   */
  static queue(component, rowKey) {
    new AdfFocusEvent(component, rowKey).queue();
  }

  /**
   * @param {AdfUIComponent} source
   * @param {string} rowKey
   */
  Init(source, rowKey) {
    super.Init(source, AdfFocusEvent.FOCUS_EVENT_TYPE);
    this._rowKey = rowKey;
  }

  /** @param {Record<string, unknown>} properties */
  AddMarshalledProperties(properties) {
    properties.rowKey = this._rowKey;
  }
};
