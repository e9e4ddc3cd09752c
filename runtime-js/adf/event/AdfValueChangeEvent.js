/** An input has a new, valid value. The server hears of it at once only if the input submits automatically. */
var AdfValueChangeEvent = class extends AdfComponentEvent {
  static VALUE_CHANGE_TYPE = "valueChange";

  /**
   * @param {AdfUIComponent} component
   * @param {unknown} oldValue
   * @param {unknown} newValue
   * @param {boolean} [autoSubmit]
   */
  static queue(component, oldValue, newValue, autoSubmit) {
    new AdfValueChangeEvent(component, oldValue, newValue, autoSubmit).queue();
  }

  /**
   * @param {AdfUIComponent} source
   * @param {any} oldValue
   * @param {any} newValue
   * @param {boolean} [autoSubmit]
   */
  Init(source, oldValue, newValue, autoSubmit) {
    super.Init(source, AdfValueChangeEvent.VALUE_CHANGE_TYPE);
    this._oldValue = oldValue;
    this._newValue = newValue;
    this._autoSubmit = autoSubmit;
    this.setPartial(true);
    this.setRoot(source);
  }

  getOldValue() {
    return this._oldValue;
  }

  getNewValue() {
    return this._newValue;
  }

  isImmediate() {
    return this.getSource().__isImmediate();
  }

  getClearMessages() {
    return true;
  }

  propagatesToServer() {
    return Boolean(this._autoSubmit);
  }

  /** @param {Record<string, unknown>} properties */
  AddMarshalledProperties(properties) {
    properties.autoSubmit = this.propagatesToServer();
  }
};
