/** Opens and closes a popup, and sends the events that go with that. */
var AdfDhtmlPopupPeer = class extends AdfDhtmlBuiltInPeer {
  static __stateless = false;

  /** @type {AdfDhtmlPopupLayer | null} */
  __layer = null;
  /** @type {AdfPopupHints | null} Set from the request to show until the popup closes. */
  #hints = null;
  /** @type {Map<AdfUIEditableValue, unknown>} */
  #valuesAtOpening = new Map();

  static InitSubclass() {
    const names = ["autoCancel", "autoDismissalTimeout", "contentDelivery", "resetEditableValues", "animate"];
    AdfRichUIPeer.addSuppressedPPRAttributes(this, ...names);
  }

  /**
   * @param {AdfUIComponent} component
   * @param {HTMLElement} element
   */
  InitDomElement(component, element) {
    if (!(element instanceof HTMLDialogElement)) throw new Error(`${component} must be a <dialog> element.`);
  }

  /** @param {AdfUIComponent} popup */
  ComponentRemoved(popup) {
    const hints = this.#hints;
    if (!this.__layer || !hints) return;
    if (popup.getProperty("autoCancel") !== AdfRichPopup.AUTO_CANCEL_DISABLED) return this.__cancel();
    this.#close();
    // By then the reply has been applied, and the popup has a new peer or a successor.
    queueMicrotask(() => AdfDhtmlPopupPeer.#peerOf(popup.getClientId())?.__open(hints));
  }

  /** @param {string} clientId */
  static #peerOf(clientId) {
    const peer = AdfPage.PAGE.findComponent(clientId)?.getPeer();
    return peer instanceof AdfDhtmlPopupPeer ? peer : null;
  }

  __isOpen() {
    return this.__layer !== null;
  }

  /** @param {AdfPopupHints} hints */
  __show(hints) {
    if (this.#hints) return;
    const popup = this.getComponent();
    // Not queued, so that the popup is open when `show` returns.
    const opening = new AdfPopupOpeningEvent(popup, hints);
    popup.broadcast(opening);
    if (opening.isCanceled()) return;
    if (this.#needsContent()) this.#fetchThenOpen(hints);
    else this.__open(hints);
  }

  #needsContent() {
    const delivery = this.getComponent().getContentDelivery();
    if (delivery !== AdfRichPopup.CONTENT_DELIVERY_LAZY)
      return delivery === AdfRichPopup.CONTENT_DELIVERY_LAZY_UNCACHED;
    return this.GetSubIdDomElement("content")?.innerHTML.trim() === "";
  }

  /** @param {AdfPopupHints} hints */
  #fetchThenOpen(hints) {
    const popup = this.getComponent();
    const fetch = new AdfContentFetchEvent(popup, AdfContentFetchEvent.FETCH_EVENT_TYPE, { launchId: hints.launchId });
    this.#hints = hints;
    fetch.__afterRequest = (succeeded) => {
      if (this.#hints !== hints) return;
      this.#hints = null;
      if (succeeded) AdfDhtmlPopupPeer.#peerOf(popup.getClientId())?.__open(hints);
    };
    AdfPage.PAGE.queueEventToServer(fetch);
  }

  /** @param {AdfPopupHints} hints */
  __open(hints) {
    if (this.__layer) return;
    const popup = /** @type {AdfRichPopup} */ (this.getComponent());
    const element = /** @type {HTMLDialogElement} */ (this.getDomElement());
    const descendants = popup.getDescendantComponents();
    const frame = this.#frame();
    const inputs = descendants.filter((each) => "submittedValue" in each.__keys());
    this.#valuesAtOpening = new Map(inputs.map((input) => [/** @type {any} */ (input), input.getProperty("value")]));

    const titleId = frame && AdfRichUIPeer.createSubId(frame.getClientId(), "title");
    if (titleId) element.setAttribute("aria-labelledby", titleId);
    element.classList.toggle("af-popup-window", Boolean(frame));
    this.#hints = hints;
    this.__layer = new AdfDhtmlPopupLayer(element, {
      modal: Boolean(frame?.getProperty("modal")),
      isWindow: Boolean(frame),
      takeFocus: !hints.__leaveFocus && frame?.getProperty("initialFocus") !== "none",
      align: hints.align ?? AdfRichPopup.ALIGN_AFTER_START,
      anchor: this.#anchorFor(hints, Boolean(frame)),
      idleSeconds: popup.getProperty("autoDismissalTimeout"),
      onDismiss: () => this.#dismiss(),
      onLost: () => this.__cancel(),
    });
    new AdfPopupOpenedEvent(popup).queue();
  }

  /** The dialog or window that the popup holds, if it does. */
  #frame() {
    const [first] = /** @type {AdfUIComponent[]} */ (this.getComponent().getDescendantComponents());
    return first && "modal" in first.__keys() ? first : undefined;
  }

  #dismiss() {
    const frame = this.#frame();
    if (frame) frame.__callPeer((peer) => peer.__dismiss());
    else this.__cancel();
  }

  /**
   * @param {AdfPopupHints} hints
   * @param {boolean} isWindow A window is centred unless it is told otherwise.
   * @returns {() => DOMRect | undefined}
   */
  #anchorFor({ align, alignId, launchId, __point }, isWindow) {
    if (__point) return () => new DOMRect(__point.x, __point.y);
    const launcher = launchId ? AdfPage.PAGE.findComponent(launchId) : undefined;
    const searched = alignId && !document.getElementById(alignId);
    const named = searched && (launcher?.findComponent(alignId) ?? this.getComponent().findComponent(alignId));
    const id = (named ? named.getClientId() : alignId) ?? (align || !isWindow ? launchId : undefined);
    return () => document.getElementById(id ?? "")?.getBoundingClientRect();
  }

  __hide() {
    if (this.#close()) new AdfPopupClosedEvent(this.getComponent()).queue();
  }

  __cancel() {
    if (!this.#close()) return;
    const popup = this.getComponent();
    const reset = popup.getResetEditableValues() === AdfRichPopup.RESET_EDITABLE_VALUES_WHEN_CANCELED;
    if (reset) for (const [input, value] of this.#valuesAtOpening) input.__revertTo(value);
    new AdfPopupCanceledEvent(popup, reset).queue();
    new AdfPopupClosedEvent(popup).queue();
  }

  /** @returns Whether it was open. */
  #close() {
    const layer = this.__layer;
    this.#hints = null;
    this.__layer = null;
    if (!layer) return false;
    // A popup inside would vanish with this one and still count as open.
    for (const each of this.getComponent().getDescendantComponents()) if (each instanceof AdfRichPopup) each.cancel();
    layer.close();
    return true;
  }
};

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichPopup", "AdfDhtmlPopupPeer");
