/** The peer of an `<input type="checkbox">`. */
var AdfDhtmlSelectBooleanCheckboxPeer = class extends AdfDhtmlEditableValuePeer {
  static InitSubclass() {
    AdfRichUIPeer.addComponentPropertyChanges(this, "text", "nullValueMeans");
    AdfRichUIPeer.addComponentPropertyGetters(this, "text", "selected");
  }

  GetComponentSubmittedValue() {
    return this.__control().checked;
  }

  GetComponentValue() {
    return this.getComponent().getProperty("selected");
  }

  GetComponentSelected() {
    return this.__control().checked;
  }

  /** @param {unknown} value */
  __showValue(value) {
    this.__control().checked = Boolean(value);
    this.__control().indeterminate = value === null && this.getComponent().getNullValueMeans() === "mixed";
  }

  ComponentNullValueMeansChanged() {
    this.__showValue(this.getComponent().getValue());
  }

  GetComponentText() {
    return this.GetSubIdDomElement("text")?.textContent?.trim();
  }

  ComponentTextChanged() {
    this.__ensurePart("text", "label", { htmlFor: this.__control().id }).textContent = this.getComponent().getText();
  }
};

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor(
  "oracle.adf.RichSelectBooleanCheckbox",
  "AdfDhtmlSelectBooleanCheckboxPeer",
);
