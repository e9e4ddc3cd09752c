/** A window inside a popup: a title bar to drag it by, and an icon that closes it. */
var AdfDhtmlPanelWindowPeer = class extends AdfDhtmlBuiltInPeer {
  /** @type {(string | AdfPropertyKey)[]} */
  static PROPERTY_KEYS = [
    ...AdfUIComponents.__STYLE_KEYS,
    "title",
    "titleIconSource",
    "helpTopicId",
    { name: "stretchChildren", default: "none" },
    { name: "contentWidth", type: "Number" },
    { name: "contentHeight", type: "Number" },
    { name: "closeIconVisible", default: true },
    { name: "initialFocus", default: "auto" },
    { name: "modal", default: false },
    { name: "resize", default: "off" },
  ];

  static InitSubclass() {
    AdfRichUIPeer.addDomEventHandlers(this, "pointerdown");
    AdfRichUIPeer.addComponentEventHandlers(this, AdfUIInputEvent.CLICK_EVENT_TYPE);
    AdfRichUIPeer.addComponentPropertyGetters(this, "title");
    AdfRichUIPeer.addComponentPropertyChanges(
      this,
      "title",
      "titleIconSource",
      "closeIconVisible",
      "contentWidth",
      "contentHeight",
      "resize",
    );
    AdfRichUIPeer.addSuppressedPPRAttributes(this, "modal", "initialFocus");
  }

  /** @returns {AdfRichPopup | null} */
  __popup() {
    return this.getComponent().__closest((/** @type {unknown} */ each) => each instanceof AdfRichPopup);
  }

  /** The user has pressed Escape or the close icon. */
  __dismiss() {
    this.__popup()?.cancel();
  }

  /** @param {AdfDomUIInputEvent} click */
  HandleComponentClick(click) {
    if (this.GetSubIdDomElement("close")?.contains(click.getNativeEventTarget())) this.__dismiss();
  }

  /** @param {PointerEvent} press */
  HandleDomPointerdown(press) {
    const title = this.GetSubIdDomElement("title");
    const layer = this.__popup()?.__callPeer((peer) => peer.__layer);
    if (press.button !== 0 || !layer || !title?.contains(/** @type {Node} */ (press.target))) return;

    const { left, top } = this.getDomElement().getBoundingClientRect();
    const drag = new AbortController();
    const { signal } = drag;
    /** @param {PointerEvent} move */
    const follow = (move) => layer.moveTo(left + move.clientX - press.clientX, top + move.clientY - press.clientY);
    title.setPointerCapture(press.pointerId);
    title.addEventListener("pointermove", follow, { signal });
    title.addEventListener("lostpointercapture", () => drag.abort(), { signal });
  }

  GetComponentTitle() {
    return this.GetSubIdDomElement("title")?.textContent?.trim();
  }

  ComponentTitleChanged() {
    this.__part("title").textContent = this.getComponent().getTitle();
    this.ComponentTitleIconSourceChanged();
  }

  ComponentTitleIconSourceChanged() {
    const source = this.getComponent().getTitleIconSource();
    if (!source) return this.GetSubIdDomElement("icon")?.remove();
    const icon = this.__ensurePart("icon", "img", { alt: "" });
    this.__showUrl(icon, "src", source);
    this.__part("title").prepend(icon);
  }

  ComponentCloseIconVisibleChanged() {
    this.__showPart("close", this.getComponent().getCloseIconVisible());
  }

  /**
   * @param {string} subId
   * @param {boolean} visible
   */
  __showPart(subId, visible) {
    const part = this.GetSubIdDomElement(subId);
    if (part) AdfDomUtils.setVisible(part, Boolean(visible));
  }

  ComponentContentWidthChanged() {
    const width = this.getComponent().getContentWidth();
    this.__part("content").style.width = width > 0 ? `${width}px` : "";
  }

  ComponentContentHeightChanged() {
    const height = this.getComponent().getContentHeight();
    this.__part("content").style.height = height > 0 ? `${height}px` : "";
  }

  ComponentResizeChanged() {
    this.__part("content").style.resize = this.getComponent().getResize() === "on" ? "both" : "";
  }
};
