/** Opens a popup on one of its component's events, and keeps that event from the server. */
var AdfShowPopupBehavior = class extends AdfClientBehavior {
  static _HOVER_DELAY = 500;
  /** Long enough to move the mouse from the component to the popup. */
  static _LEAVE_DELAY = 200;

  /**
   * @param {any} popupId A search expression, from the component that has the behaviour.
   * @param {string | null} [align]
   * @param {string | null} [alignId]
   * @param {string | null} [type] An event type, or "mouseHover". By default "action".
   */
  Init(popupId, align, alignId, type) {
    super.Init();
    this._popupId = popupId;
    this._align = align ?? undefined;
    this._alignId = alignId ?? undefined;
    /** @type {any} */
    this._type = AdfUIInputEvent.__normalizeType(type ?? AdfActionEvent.ACTION_EVENT_TYPE);
  }

  /** @param {AdfUIComponent} component */
  initialize(component) {
    if (this._type !== "mouseHover") return component.addEventListener(this._type, this.fire, this);
    component.addEventListener(AdfUIInputEvent.MOUSE_IN_EVENT_TYPE, () => this._beginHover(component));
  }

  destroy() {
    this._hover?.abort();
  }

  /** @param {AdfBaseEvent} event */
  __consumes(event) {
    return event.getType() === this._type;
  }

  /** @param {AdfComponentEvent} event */
  fire(event) {
    event.cancel();
    const isMenu = event instanceof AdfDomUIInputEvent && event.getType() === AdfComponentEvent.CONTEXT_MENU_EVENT_TYPE;
    const hints = isMenu ? { __point: { x: event.getClientX(), y: event.getClientY() } } : {};
    this._show(event.getSource(), hints);
  }

  /**
   * @param {AdfUIComponent} source
   * @param {AdfPopupHints} hints
   */
  _show(source, hints) {
    this._findPopup(source).show({
      align: this._align,
      alignId: (this._alignId && source.findComponent(this._alignId)?.getClientId()) ?? this._alignId,
      launchId: source.getClientId(),
      ...hints,
    });
  }

  /** @param {AdfUIComponent} source */
  _findPopup(source) {
    const popup = source.findComponent(this._popupId) ?? AdfPage.PAGE.findComponent(this._popupId);
    if (!(popup instanceof AdfRichPopup)) throw new Error(`${source} finds no popup at "${this._popupId}".`);
    return popup;
  }

  /**
   * Shows the popup once the mouse has rested, and keeps it for as long as the mouse is over the source or the popup.
   *
   * @param {AdfUIComponent} source
   */
  _beginHover(source) {
    if (this._hover && !this._hover.signal.aborted) return;
    const popup = this._findPopup(source);
    if (popup.isPopupVisible()) return;
    const hover = new AbortController();
    this._hover = hover;
    const opening = setTimeout(() => this._show(source, { __leaveFocus: true }), AdfShowPopupBehavior._HOVER_DELAY);
    /** @type {number | undefined} */
    let leaving;

    /** @param {MouseEvent} event */
    const noteWhereTheMouseGoes = ({ relatedTarget }) => {
      const over = AdfPage.PAGE.__tree.componentAround(relatedTarget);
      if (over?.__closest((each) => each === source || each === popup)) {
        clearTimeout(leaving);
        leaving = undefined;
      } else if (popup.isPopupVisible()) {
        leaving ??= setTimeout(() => hover.abort(), AdfShowPopupBehavior._LEAVE_DELAY);
      } else {
        hover.abort();
      }
    };
    document.addEventListener("mouseout", noteWhereTheMouseGoes, { signal: hover.signal });
    hover.signal.addEventListener("abort", () => {
      clearTimeout(opening);
      clearTimeout(leaving);
      popup.cancel();
    });
  }
};
