/** The peer of a `<select>`. An option with an empty value stands for no selection. */
var AdfDhtmlSelectOneChoicePeer = class extends AdfDhtmlEditableValuePeer {
  static InitSubclass() {
    AdfRichUIPeer.addComponentPropertyGetters(this, "selectItems");
    AdfRichUIPeer.addComponentPropertyChanges(this, "unselectedLabel");
  }

  GetComponentSelectItems() {
    const { options } = /** @type {HTMLSelectElement} */ (this.__part("content"));
    return Array.from(options, ({ value, label, disabled }) => new AdfSelectItem(value, label, disabled, value === ""));
  }

  ComponentUnselectedLabelChanged() {
    const select = /** @type {HTMLSelectElement} */ (this.__part("content"));
    const { value } = select;
    const label = this.getComponent().getUnselectedLabel();
    select.querySelector('option[value=""]')?.remove();
    if (label != null) select.prepend(new Option(label, ""));
    select.value = value;
  }
};

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichSelectOneChoice", "AdfDhtmlSelectOneChoicePeer");
