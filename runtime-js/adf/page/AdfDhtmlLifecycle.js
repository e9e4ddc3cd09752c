/** Validates the inputs that an event would submit. An event that fails is delivered to no one. */
var AdfDhtmlLifecycle = class {
  /** @param {AdfComponentEvent} event */
  static admits(event) {
    if (!event.isValidationNeeded()) return true;
    const behaviors = event.getSource().getBehaviors(AdfClientBehavior);
    if (behaviors.some((behavior) => behavior.__consumes(event))) return true;

    const inputs = this.#inputsFor(event);
    const immediate = inputs.filter((input) => input.__isImmediate());
    const others = event.isImmediate() ? [] : inputs.filter((input) => !immediate.includes(input));
    return this.#validateAll(immediate) && this.#validateAll(others);
  }

  /** @param {AdfUIEditableValue[]} inputs */
  static #validateAll(inputs) {
    for (const input of inputs) input.validate();
    const invalid = inputs.find((input) => !input.getProperty("valid"));
    invalid?.focus();
    return !invalid;
  }

  /** @param {AdfComponentEvent} event */
  static #inputsFor(event) {
    const source = event.getSource();
    const root = event.getRoot() ?? source.__closest((each) => each.isEventRoot() || each instanceof AdfUISubform);
    const element = AdfRichUIPeer.getDomElementForComponent(root ?? source);
    if (!element) return [];
    const scope = root ? element : (element.closest("form") ?? document.documentElement);

    // A subform is left out unless the event comes from inside it, or it is a default and the event is from none.
    const fromSubform = source.__closest((each) => each instanceof AdfUISubform);
    const excluded = AdfPage.PAGE.__tree
      .within(scope)
      .filter((each) => each instanceof AdfUISubform && each !== source && !source.isDescendant(each))
      .filter((subform) => fromSubform || !subform.getProperty("default"));

    return AdfPage.PAGE.__tree
      .within(scope)
      .filter(this.#isEditable)
      .filter((input) => !excluded.some((subform) => input.isDescendant(subform)));
  }

  /**
   * The user can't correct an input that is locked or out of sight, so it holds nothing up.
   *
   * @param {AdfUIComponent} component
   * @returns {component is AdfUIEditableValue}
   */
  static #isEditable(component) {
    if (!("submittedValue" in component.__keys())) return false;
    return !component.getProperty("disabled") && !component.getProperty("readOnly") && component.isShowing();
  }
};
