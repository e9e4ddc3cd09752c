/** The peer of a component that the runtime does not render. It shows what the component says, and nothing more. */
var AdfTestKitStandInPeer = class extends AdfDhtmlBuiltInPeer {
  static InitSubclass() {
    AdfRichUIPeer.addComponentEventHandlers(this, AdfUIInputEvent.CLICK_EVENT_TYPE);
  }

  /** @param {AdfUIComponent} component */
  InitDomElement(component) {
    this.__whileBound(component, () => this.__showValue());
  }

  /** @param {AdfPropertyChangeEvent} event It never asks for a redraw, since the real peer might not. */
  ComponentPropertyChanged(event) {
    if (AdfDhtmlPeerHooks.propertyChange.has(this, event.getPropertyName())) super.ComponentPropertyChanged(event);
    this.__showValue();
  }

  __showValue() {
    const component = this.getComponent();
    const value = component instanceof AdfUIValue ? component.__format(component.getProperty("value")) : undefined;
    const texts = [component.getProperty("label"), component.getProperty("text"), value];
    this.GetSubIdDomElement("text")?.replaceChildren(texts.filter(Boolean).join(" "));
  }

  /** @param {AdfDomUIInputEvent} click */
  HandleComponentClick(click) {
    const command = this.getComponent();
    if (!(command instanceof AdfUICommand) || command.getProperty("disabled")) return;
    const action = new AdfActionEvent(command);
    action.__cause = click;
    action.queue(Boolean(command.getProperty("partialSubmit")));
  }
};
