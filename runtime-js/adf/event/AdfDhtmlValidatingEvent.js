/** An event that has the inputs in its source validated, and then goes to the server in a partial request. */
var AdfDhtmlValidatingEvent = class extends AdfComponentEvent {
  /**
   * @param {AdfUIComponent} source
   * @param {any} [type]
   * @param {any[]} _subclassArguments
   */
  Init(source, type, ..._subclassArguments) {
    super.Init(source, type);
    this.setPartial(true);
    this.setRoot(source);
  }

  isImmediate() {
    return this.getSource().__isImmediate();
  }

  isValidationNeeded() {
    return this.propagatesToServer();
  }

  propagatesToServer() {
    return true;
  }
};
