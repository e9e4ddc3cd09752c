/** Mirrors the layout properties in `data-` attributes, which the stylesheet acts on. */
var AdfDhtmlPanelGroupLayoutPeer = class extends AdfDhtmlBuiltInPeer {
  static InitSubclass() {
    AdfRichUIPeer.addComponentPropertyChanges(this, "layout", "halign", "valign", "landmark");
    AdfRichUIPeer.addComponentPropertyGetters(this, "layout", "halign", "valign");
  }

  /** @param {string} name */
  #mirror(name) {
    AdfDomUtils.__setAttribute(this.getDomElement(), `data-${name}`, this.getComponent().getProperty(name));
  }

  GetComponentLayout() {
    return this.getDomElement().dataset.layout;
  }

  GetComponentHalign() {
    return this.getDomElement().dataset.halign;
  }

  GetComponentValign() {
    return this.getDomElement().dataset.valign;
  }

  ComponentLayoutChanged() {
    this.#mirror("layout");
  }

  ComponentHalignChanged() {
    this.#mirror("halign");
  }

  ComponentValignChanged() {
    this.#mirror("valign");
  }

  ComponentLandmarkChanged() {
    const landmark = this.getComponent().getLandmark();
    AdfDomUtils.__setAttribute(this.getDomElement(), "role", landmark === "none" ? null : landmark);
  }
};

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor(
  "oracle.adf.RichPanelGroupLayout",
  "AdfDhtmlPanelGroupLayoutPeer",
);
