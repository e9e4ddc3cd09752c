/** Submits an input, as a change does with `autoSubmit`. */
var AdfAutoSubmitEvent = class extends AdfDhtmlValidatingEvent {
  static AUTO_SUBMIT_TYPE = "autoSubmit";

  /** @param {AdfUIComponent} component */
  static queue(component) {
    new AdfAutoSubmitEvent(component).queue();
  }

  /** @param {AdfUIComponent} source */
  Init(source) {
    super.Init(source, AdfAutoSubmitEvent.AUTO_SUBMIT_TYPE);
  }
};
