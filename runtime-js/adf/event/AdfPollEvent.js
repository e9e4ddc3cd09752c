/** A poll's interval has passed. */
var AdfPollEvent = class extends AdfComponentEvent {
  static POLL_EVENT_TYPE = "poll";

  /** @param {AdfUIComponent} component */
  static queue(component) {
    new AdfPollEvent(component).queue();
  }

  /** @param {AdfUIComponent} source */
  Init(source) {
    super.Init(source, AdfPollEvent.POLL_EVENT_TYPE);
    this.setPartial(true);
    this.setRoot(source);
  }

  getClearMessages() {
    return !this.getSource().__isImmediate();
  }

  isResponseAnnounced() {
    return false;
  }

  propagatesToServer() {
    return true;
  }
};
