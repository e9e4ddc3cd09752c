/** A component whose content can be disclosed and hidden. */
var AdfUIShowDetail = class extends AdfUIComponent {
  static {
    AdfUIComponents.__describe(this, {
      componentType: "org.apache.myfaces.trinidad.ShowDetail",
      propertyKeys: [
        { name: "disclosed", default: false },
        { name: "disclosedTransient", default: false, secured: true },
        { name: "immediate", default: false, secured: true },
        { name: "disclosureListener", secured: true },
      ],
    });
  }

  /** @param {AdfComponentEvent} event */
  HandleEvent(event) {
    if (event instanceof AdfDisclosureEvent) {
      // An event that goes to the server carries the change. Sent twice, it would look like no change at all.
      const propagate = event.propagatesToServer() ? AdfUIComponent.PROPAGATE_LOCALLY : undefined;
      event.getDisclosureCounterpart()?.setProperty("disclosed", !event.isExpanded(), true);
      this.setProperty("disclosed", event.isExpanded(), true, propagate);
    }
    super.HandleEvent(event);
  }
};
