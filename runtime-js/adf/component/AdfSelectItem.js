/** One of the choices of a list. */
var AdfSelectItem = class extends AdfObject {
  /**
   * @param {string} value
   * @param {string} label
   * @param {boolean} [disabled]
   * @param {boolean} [noSelectionOption]
   */
  Init(value, label, disabled, noSelectionOption) {
    super.Init();
    this._value = value;
    this._label = label;
    this._disabled = disabled;
    this._noSelectionOption = noSelectionOption;
  }

  getValue() {
    return this._value;
  }

  getLabel() {
    return this._label;
  }

  isDisabled() {
    return Boolean(this._disabled);
  }

  isNoSelectionOption() {
    return Boolean(this._noSelectionOption);
  }

  /** @param {string} value */
  setValue(value) {
    this._value = value;
  }

  /** @param {string} label */
  setLabel(label) {
    this._label = label;
  }

  /** @param {boolean} disabled */
  setDisabled(disabled) {
    this._disabled = disabled;
  }

  /** @param {boolean} noSelectionOption */
  setNoSelectionOption(noSelectionOption) {
    this._noSelectionOption = noSelectionOption;
  }
};
