/** Rows were selected or deselected. */
var AdfSelectionEvent = class extends AdfRowKeySetChangeEvent {
  static SELECTION_EVENT_TYPE = "selection";

  /**
   * @param {AdfUIComponent} source
   * @param {Record<string, boolean>} [removedSet]
   * @param {Record<string, boolean>} [addedSet]
   */
  Init(source, removedSet, addedSet) {
    super.Init(source, AdfSelectionEvent.SELECTION_EVENT_TYPE, removedSet, addedSet);
  }

  /**
   * @param {string} startRowKey
   * @param {string} endRowKey
   */
  setSelectionRange(startRowKey, endRowKey) {
    this._range = { startRowKey, endRowKey };
  }

  /** A source that is declared with `selectionListener: false` keeps all but a range to itself. */
  propagatesToServer() {
    return Boolean(this._range) || this.getSource().getProperty("selectionListener") !== false;
  }

  /** @param {Record<string, unknown>} properties */
  AddMarshalledProperties(properties) {
    Object.assign(properties, this._range);
  }
};
