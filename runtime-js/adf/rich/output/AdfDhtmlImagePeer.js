/** The peer of an `<img>`, whose `shortDesc` is also its alternative text. */
var AdfDhtmlImagePeer = class extends AdfDhtmlBuiltInPeer {
  static InitSubclass() {
    AdfRichUIPeer.addComponentPropertyChanges(this, "source", "longDescURL");
    AdfRichUIPeer.addComponentPropertyGetters(this, "source");
  }

  GetComponentSource() {
    return this.getDomElement().getAttribute("src") ?? undefined;
  }

  ComponentSourceChanged() {
    this.__showUrl(this.getDomElement(), "src", this.getComponent().getSource());
  }

  ComponentLongDescURLChanged() {
    this.__showUrl(this.getDomElement(), "longdesc", this.getComponent().getLongDescURL());
  }

  GetComponentShortDesc() {
    return this.getDomElement().getAttribute("alt") ?? undefined;
  }

  ComponentShortDescChanged() {
    const text = this.getComponent().getShortDesc();
    AdfDomUtils.__setAttribute(this.getDomElement(), "title", text || null);
    AdfDomUtils.__setAttribute(this.getDomElement(), "alt", text);
  }
};

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichImage", "AdfDhtmlImagePeer");
