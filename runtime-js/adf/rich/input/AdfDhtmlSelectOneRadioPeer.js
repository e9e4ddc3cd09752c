/** The peer of a `<fieldset>` of radio buttons, each inside its label. An empty value stands for no selection. */
var AdfDhtmlSelectOneRadioPeer = class extends AdfDhtmlEditableValuePeer {
  static InitSubclass() {
    AdfRichUIPeer.addComponentPropertyGetters(this, "selectItems");
    AdfRichUIPeer.addComponentPropertyChanges(this, "layout", "unselectedLabel");
  }

  /** @param {AdfUIComponent} component */
  InitDomElement(component) {
    super.InitDomElement(component);
    this.__whileBound(component, () => {
      this.__control().role = "radiogroup";
      AdfDomUtils.__setAttribute(this.__control(), "aria-labelledby", this.__label()?.id);
    });
  }

  /** @returns {HTMLInputElement[]} */
  #radios() {
    return [...this.__part("content").querySelectorAll('input[type="radio"]')];
  }

  Focus() {
    const usable = this.#radios().filter((radio) => !radio.disabled);
    (usable.find((radio) => radio.checked) ?? usable[0])?.focus();
  }

  GetComponentSubmittedValue() {
    return this.#radios().find((radio) => radio.checked)?.value ?? "";
  }

  /** @param {unknown} value */
  __showValue(value) {
    const text = this.getComponent().__format(value);
    if (text !== undefined) for (const radio of this.#radios()) radio.checked = radio.value === text;
  }

  GetComponentSelectItems() {
    return this.#radios().map(
      ({ value, labels, disabled }) =>
        new AdfSelectItem(value, labels?.[0]?.textContent?.trim(), disabled, value === ""),
    );
  }

  ComponentLayoutChanged() {
    this.__control().dataset.layout = this.getComponent().getLayout();
  }

  ComponentUnselectedLabelChanged() {
    const input = this.getComponent();
    this.#radios()
      .find((radio) => radio.value === "")
      ?.closest("label")
      ?.remove();
    if (input.getUnselectedLabel() == null) return;
    const checked = this.GetComponentSubmittedValue() === "";
    const label = document.createElement("label");
    const radio = AdfDomUtils.__create("input", { type: "radio", name: input.getClientId(), value: "", checked });
    label.append(radio, input.getUnselectedLabel());
    this.__control().prepend(label);
  }
};

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichSelectOneRadio", "AdfDhtmlSelectOneRadioPeer");
