/** @typedef {Map<string, { content: HTMLElement, close: () => void }>} AdfPeerPopupMap */

/** Lets a peer float a part of its component's markup above the page, as a picker does. */
var AdfDhtmlPeerPopups = class extends AdfRichUIPeer {
  /** @type {WeakMap<AdfUIComponent, AdfPeerPopupMap>} */
  static _open = new WeakMap();

  /** @param {AdfUIComponent} component */
  _popupsOf(component) {
    const known = AdfDhtmlPeerPopups._open.get(component);
    if (known) return known;
    /** @type {AdfPeerPopupMap} */
    const popups = new Map();
    AdfDhtmlPeerPopups._open.set(component, popups);
    const closer = { initialize() {}, destroy: () => this.hideAllPopups(component) };
    component._behaviors = [...component._behaviors, closer];
    return popups;
  }

  /**
   * @param {AdfUIComponent} component
   * @param {HTMLElement} content Goes back to its place when the popup closes.
   * @param {AdfPopupHints | null} [hints]
   * @param {string | null} [popupId]
   */
  showPopup(component, content, hints, popupId) {
    const popups = this._popupsOf(component);
    if (popups.has(popupId ?? "")) return;
    const dialog = AdfDomUtils.__create("dialog", { className: "af-popup" });
    const [wasPlaced, wasVisible] = [content.isConnected, AdfDomUtils.isVisible(content)];
    const place = document.createComment("");
    content.replaceWith(place);
    component.__element()?.append(dialog);
    dialog.append(content);
    AdfDomUtils.setVisible(content, true);

    const dismiss = () => this.cancelPopup(component, popupId);
    const layer = new AdfDhtmlPopupLayer(dialog, {
      modal: false,
      isWindow: false,
      takeFocus: true,
      align: hints?.align ?? AdfRichPopup.ALIGN_AFTER_START,
      anchor: () => document.getElementById(hints?.alignId ?? component.getClientId())?.getBoundingClientRect(),
      idleSeconds: 0,
      onDismiss: dismiss,
      onLost: dismiss,
    });
    const close = () => {
      layer.close();
      AdfDomUtils.setVisible(content, wasVisible);
      if (wasPlaced) place.replaceWith(content);
      dialog.remove();
    };
    popups.set(popupId ?? "", { content, close });
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string | null} [popupId]
   */
  isPopupVisible(component, popupId) {
    return this._popupsOf(component).has(popupId ?? "");
  }

  /**
   * The content of each open popup, by its id.
   *
   * @param {AdfUIComponent} component
   */
  getAllPopups(component) {
    return Object.fromEntries([...this._popupsOf(component)].map(([id, { content }]) => [id, content]));
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string | null} [popupId]
   */
  hidePopup(component, popupId) {
    const popup = this._popupsOf(component).get(popupId ?? "");
    if (!popup) return;
    this._popupsOf(component).delete(popupId ?? "");
    popup.close();
    component.__callPeer(() => this.PopupClosed(component, popup.content, popupId ?? null));
  }

  /**
   * @param {AdfUIComponent} component
   * @param {string | null} [popupId]
   */
  cancelPopup(component, popupId) {
    if (!this.isPopupVisible(component, popupId)) return;
    this.hidePopup(component, popupId);
    new AdfPopupCanceledEvent(component).queue();
  }

  /** @param {AdfUIComponent} component */
  hideAllPopups(component) {
    for (const id of this._popupsOf(component).keys()) this.hidePopup(component, id);
  }

  /** @param {AdfUIComponent} component */
  cancelAllPopups(component) {
    for (const id of this._popupsOf(component).keys()) this.cancelPopup(component, id);
  }

  /**
   * @param {AdfUIComponent} _component
   * @param {HTMLElement} _content
   * @param {string | null} _popupId
   */
  PopupClosed(_component, _content, _popupId) {}

  /**
   * @param {MouseEvent} event
   * @param {string} menuId A search expression for a popup.
   * @param {AdfUIComponent | null} [origin]
   * @param {Element | null} [alignElement] By default it opens at the mouse.
   * @param {string} [align]
   * @param {string} [launchId]
   */
  showContextMenu(event, menuId, origin, alignElement, align, launchId) {
    const source = origin ?? this.getComponent();
    const popup = source.findComponent(menuId) ?? AdfPage.PAGE.findComponent(menuId);
    if (!(popup instanceof AdfRichPopup)) throw new Error(`${source} finds no popup at "${menuId}".`);
    event.preventDefault();
    const place = alignElement?.id ? { alignId: alignElement.id } : { __point: { x: event.clientX, y: event.clientY } };
    popup.show({ align, launchId: launchId ?? source.getClientId(), ...place });
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
