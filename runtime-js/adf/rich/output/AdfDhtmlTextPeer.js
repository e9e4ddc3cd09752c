/** Shows a value as text, never as markup. */
var AdfDhtmlTextPeer = class extends AdfDhtmlBuiltInPeer {
  static InitSubclass() {
    AdfRichUIPeer.addComponentPropertyChanges(this, "value", "noWrap", "truncateAt", "description");
    AdfRichUIPeer.addComponentPropertyGetters(this, "value");
  }

  GetComponentValue() {
    return this.getDomElement().textContent;
  }

  ComponentValueChanged() {
    const output = this.getComponent();
    const value = output.getValue();
    // Text from the markup has been through the converter already.
    const text = (output.__hasOwnValue("value") ? output.__format(value) : undefined) ?? String(value);
    const characters = [...text];
    const limit = output.getTruncateAt();
    const tooLong = limit > 0 && characters.length > limit;
    // Once the markup has only a part of the text, it can no longer stand for the value.
    if (tooLong && !output.__hasOwnValue("value") && !output.getConverter()) output.initializeProperty("value", text);
    this.getDomElement().textContent = tooLong ? `${characters.slice(0, limit - 1).join("")}\u2026` : text;
  }

  ComponentTruncateAtChanged() {
    this.ComponentValueChanged();
  }

  ComponentNoWrapChanged() {
    this.getDomElement().style.whiteSpace = this.getComponent().getNoWrap() ? "nowrap" : "";
  }

  ComponentDescriptionChanged() {
    AdfDomUtils.__setAttribute(this.getDomElement(), "aria-description", this.getComponent().getDescription());
  }
};

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichOutputText", "AdfDhtmlTextPeer");
