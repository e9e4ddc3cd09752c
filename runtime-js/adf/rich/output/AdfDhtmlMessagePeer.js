/** Keeps a live region filled with a message component's messages. */
var AdfDhtmlMessagePeer = class extends AdfDhtmlBuiltInPeer {
  static InitSubclass() {
    AdfRichUIPeer.addComponentPropertyChanges(this, "message", "messageType", "for");
  }

  /**
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} element
   */
  InitDomElement(_component, element) {
    element.ariaLive ??= "polite";
  }

  MessageNotify() {
    const component = this.getComponent();
    const element = this.getDomElement();
    AdfPage.PAGE.__domEvents.whenNotClickingOutside(element, () => {
      if (!component.isDead()) AdfDhtmlMessages.render(element, this.#messagesOf(component));
    });
  }

  /** @param {AdfUIComponent} component */
  #messagesOf(component) {
    const expression = component.getProperty("for");
    const target = expression && component.findComponent(expression);
    const all = AdfPage.PAGE.__messages;
    const messages = [component, target || []].flat().flatMap((each) => all.get(each.getClientId()));
    if (all.pageHandlerId === component.getClientId()) messages.push(...all.get(null));
    const ownText = component.getProperty("message");
    if (messages.length || !ownText) return messages;
    return [new AdfFacesMessage(AdfDhtmlMessages.typeNamed(component.getProperty("messageType")), ownText)];
  }

  ComponentForChanged() {
    this.MessageNotify();
  }

  ComponentMessageChanged() {
    this.MessageNotify();
  }

  ComponentMessageTypeChanged() {
    this.MessageNotify();
  }
};

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichMessage", "AdfDhtmlMessagePeer");
