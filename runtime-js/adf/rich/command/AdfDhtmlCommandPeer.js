/** Turns a click into an action event. The browser makes clicks of Enter, Space and the access key. */
var AdfDhtmlCommandPeer = class extends AdfDhtmlBuiltInPeer {
  /** @type {(string | AdfPropertyKey)[]} */
  static PROPERTY_KEYS = [
    ...AdfUIComponents.__STYLE_KEYS,
    "text",
    "accessKey",
    { name: "disabled", default: false, secured: true },
    { name: "blocking", default: false, secured: true },
    { name: "partialSubmit", default: false, secured: true },
    { name: "useWindow", default: false },
    { name: "windowEmbedStyle", default: "window" },
    { name: "windowModalityType", default: "modeless" },
    { name: "windowHeight", type: "Number" },
    { name: "windowWidth", type: "Number" },
  ];

  /** @type {(string | AdfPropertyKey)[]} Of a command that can have an icon. */
  static ICON_KEYS = [
    ...this.PROPERTY_KEYS,
    "icon",
    { name: "iconDelivery", default: "auto" },
    { name: "iconPosition", default: "leading" },
  ];

  /** @type {(string | AdfPropertyKey)[]} Of one whose icon can follow its state. */
  static STATE_ICON_KEYS = [...this.ICON_KEYS, "hoverIcon", "depressedIcon", "disabledIcon"];

  /** @type {(string | AdfPropertyKey)[]} Of a button that can stay pressed. */
  static TOGGLE_KEYS = [
    ...this.STATE_ICON_KEYS,
    { name: "actionDelivery", default: "clientServer", secured: true },
    { name: "partialSubmit", default: true, secured: false },
    { name: "selected", default: false },
    { name: "type", default: "default" },
  ];

  static #LOOK = "icon hoverIcon depressedIcon disabledIcon iconPosition selected type destination targetFrame";

  static InitSubclass() {
    AdfRichUIPeer.addDomEventHandlers(this, "click");
    AdfRichUIPeer.addComponentEventHandlers(this, AdfUIInputEvent.CLICK_EVENT_TYPE);
    AdfRichUIPeer.addComponentPropertyChanges(this, "text", "disabled", "accessKey");
    AdfRichUIPeer.addComponentPropertyGetters(this, "text", "disabled");
  }

  /** @param {AdfUIComponent} component */
  InitDomElement(component) {
    this.__whileBound(component, () => this.#renderLook());
  }

  /** @param {AdfPropertyChangeEvent} event */
  ComponentPropertyChanged(event) {
    if (!AdfDhtmlCommandPeer.#LOOK.split(" ").includes(event.getPropertyName())) super.ComponentPropertyChanged(event);
    this.#renderLook();
  }

  /** @param {string} name A client attribute of the same name means nothing. */
  #declared(name) {
    return name in this.getComponent().__keys() ? this.getComponent().getProperty(name) : undefined;
  }

  #isPlainLink() {
    return this.getDomElement() instanceof HTMLAnchorElement && Boolean(this.#declared("destination"));
  }

  /** @param {MouseEvent} event Whose default would follow the link or submit the form. */
  HandleDomClick(event) {
    if (!this.#isPlainLink() || this.getComponent().getDisabled()) event.preventDefault();
  }

  /** @param {AdfComponentEvent} event */
  DispatchComponentEvent(event) {
    super.DispatchComponentEvent(event);
    if (/^mouse(Over|Out|Down|Up)$/.test(event.getType())) this.#renderIcon();
  }

  /** @param {AdfDomUIInputEvent} click */
  HandleComponentClick(click) {
    const command = this.getComponent();
    if (command.getDisabled() || this.#declared("destination")) return;
    this.#toggle();
    if (this.#declared("actionDelivery") === "none") return;
    const action = new AdfActionEvent(command);
    action.__cause = click;
    if (command.getBlocking()) action.preventUserInput();
    action.queue(command.getPartialSubmit());
  }

  /** @param {AdfComponentEvent} event */
  DispatchUncanceledComponentEvent(event) {
    const destination = event.getType() === AdfUIInputEvent.CLICK_EVENT_TYPE && this.#declared("destination");
    if (destination && !this.#isPlainLink() && !this.getComponent().getDisabled()) {
      AdfPage.PAGE.__transport.navigate(AdfPage.PAGE.getResourceURL(destination), this.#declared("targetFrame"));
    }
    return false;
  }

  #toggle() {
    const button = this.getComponent();
    if (this.#declared("type") === "check") button.setSelected(!button.getSelected());
    if (this.#declared("type") !== "radio") return;
    const siblings = [...(this.getDomElement().parentElement?.children ?? [])].map(AdfRichUIPeer.GetComponent);
    for (const each of siblings)
      if (each?.getProperty("type") === "radio") each.setProperty("selected", each === button);
  }

  #renderLook() {
    const element = this.getDomElement();
    const selected = this.#declared("selected");
    if (selected !== undefined) element.classList.toggle(AdfRichUIPeer.SELECTED_STYLECLASS, Boolean(selected));
    if (/^(check|radio)$/.test(this.#declared("type"))) element.ariaPressed = String(Boolean(selected));
    if (this.#isPlainLink()) {
      this.__showUrl(element, "href", this.#declared("destination"));
      AdfDomUtils.__setAttribute(element, "target", this.#declared("targetFrame"));
    }
    this.#renderIcon();
  }

  #iconForState() {
    const element = this.getDomElement();
    if (this.getComponent().getDisabled()) return this.#declared("disabledIcon");
    const pressed = element.matches(":active") || this.#declared("selected");
    return (pressed && this.#declared("depressedIcon")) || (element.matches(":hover") && this.#declared("hoverIcon"));
  }

  #renderIcon() {
    const element = this.getDomElement();
    const icon = this.#iconForState() || this.#declared("icon");
    // An icon that came with the markup stays.
    if (!icon) return element.dataset.iconPosition && this.GetSubIdDomElement("icon")?.remove();

    if (!this.GetSubIdDomElement("text")) {
      const text = [...element.childNodes];
      this.__ensurePart("text", "span", {}).append(...text);
    }
    const image = this.__ensurePart("icon", "img", { alt: "" });
    this.__showUrl(image, "src", icon);
    element.dataset.iconPosition = this.#declared("iconPosition");
  }

  #textElement() {
    return this.GetSubIdDomElement("text") ?? this.getDomElement();
  }

  GetComponentText() {
    return this.#textElement().textContent?.trim();
  }

  ComponentTextChanged() {
    this.#textElement().textContent = this.getComponent().getText();
  }

  GetComponentDisabled() {
    return this.getDomElement().matches(':disabled, [aria-disabled="true"]');
  }

  ComponentDisabledChanged() {
    const element = this.getDomElement();
    const disabled = Boolean(this.getComponent().getDisabled());
    if (element instanceof HTMLButtonElement) element.disabled = disabled;
    else element.ariaDisabled = disabled ? "true" : null;
  }

  ComponentAccessKeyChanged() {
    this.getDomElement().accessKey = this.getComponent().getAccessKey() ?? "";
  }
};
