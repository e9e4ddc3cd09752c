/**
 * A popup's `<dialog>` for as long as it is open: its place in the browser's top layer, the focus, and the ways in
 * which the user can dismiss it.
 */
var AdfDhtmlPopupLayer = class {
  /** @type {AdfDhtmlPopupLayer[]} Lowest first. */
  static #open = [];

  #listeners = new AbortController();
  #element;
  #options;
  #opener = AdfPage.PAGE.__glassPane.focused();
  /** @type {number | undefined} */
  #idleTimer;
  #movedByUser = false;
  #contentObserver = new ResizeObserver(() => requestAnimationFrame(() => this.#position()));

  /**
   * @param {HTMLDialogElement} element
   * @param {object} options
   * @param {boolean} options.modal
   * @param {boolean} options.isWindow Whether it stays open when the user turns to the rest of the page.
   * @param {boolean} options.takeFocus
   * @param {string} options.align
   * @param {() => DOMRect | undefined} options.anchor
   * @param {number} options.idleSeconds
   * @param {() => void} options.onDismiss The user asks to close it.
   * @param {() => void} options.onLost It has closed, or must, without asking.
   */
  constructor(element, options) {
    this.#element = element;
    this.#options = options;
    AdfDhtmlPopupLayer.#open.push(this);

    element.tabIndex = -1;
    element.popover = options.modal ? null : "manual";
    if (options.modal) element.showModal();
    else element.showPopover();
    this.#position();
    if (options.takeFocus) this.#moveFocusIn();
    else this.#opener?.focus({ preventScroll: true });
    this.#listen();
    this.#restartIdleTimer();
  }

  close() {
    const glassPane = AdfPage.PAGE.__glassPane;
    const hadFocus = this.#element.contains(glassPane.focused()) || glassPane.focused() === document.body;
    AdfCollections.removeArrayValue(AdfDhtmlPopupLayer.#open, this);
    this.#listeners.abort();
    this.#contentObserver.disconnect();
    clearTimeout(this.#idleTimer);
    if (this.#options.modal) this.#element.close();
    else this.#element.togglePopover(false);
    AdfDhtmlPopupPosition.reset(this.#element);

    // A reply may have replaced the opener meanwhile.
    const opener = this.#opener?.isConnected ? this.#opener : document.getElementById(this.#opener?.id ?? "");
    if (hadFocus) glassPane.giveFocusTo(opener);
  }

  /**
   * @param {number} left
   * @param {number} top
   */
  moveTo(left, top) {
    this.#movedByUser = true;
    AdfDhtmlPopupPosition.moveTo(this.#element, left, top);
  }

  #position() {
    const anchor = this.#options.anchor();
    if (!anchor || this.#movedByUser || this.#listeners.signal.aborted) return;
    AdfDhtmlPopupPosition.align(this.#element, anchor, this.#options.align);
  }

  /** The close icon comes first in the markup, but is the last thing that the user came for. */
  #moveFocusIn() {
    const stops = AdfFocusUtils.__tabStopsIn(this.#element, true);
    const target = stops.find((stop) => stop.autofocus) ?? stops.find((stop) => !stop.id.endsWith("::close"));
    (target ?? stops[0] ?? this.#element).focus({ preventScroll: true });
  }

  #listen() {
    const { signal } = this.#listeners;
    const element = this.#element;
    this.#contentObserver.observe(element);
    window.addEventListener("resize", () => this.#position(), { signal });
    window.addEventListener("scroll", () => this.#position(), { signal, capture: true });
    // On the window, so that a component inside can keep Escape for itself by canceling its event.
    window.addEventListener("keydown", (event) => this.#dismissOnEscape(event), { signal });
    document.addEventListener("pointerdown", (event) => this.#dismissIfOutside(event), { signal });
    document.addEventListener("focusin", (event) => this.#dismissIfOutside(event), { signal });
    // The browser has ways of its own to close a modal dialog, such as a phone's Back gesture.
    element.addEventListener("cancel", (event) => this.#dismissInstead(event), { signal });
    element.addEventListener("close", () => this.#options.modal && !element.open && this.#options.onLost(), { signal });
  }

  /** @param {KeyboardEvent} event */
  #dismissOnEscape(event) {
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    const listening = AdfDhtmlPopupLayer.#open.findLast(
      (layer) => layer.#options.modal || !layer.#options.isWindow || AdfFocusUtils.containsFocus(layer.#element),
    );
    if (listening !== this) return;
    event.preventDefault();
    this.#options.onDismiss();
  }

  /** @param {Event} event */
  #dismissInstead(event) {
    if (event.target !== this.#element) return;
    event.preventDefault();
    this.#options.onDismiss();
  }

  /** @param {Event} event */
  #dismissIfOutside(event) {
    const target = /** @type {Element} */ (event.target);
    if (this.#options.isWindow || target.closest(".af-glass-pane, .af-messages")) return;
    if (event.type === "focusin" && target === this.#opener) return;
    // A popup that was opened from this one counts as inside.
    const open = AdfDhtmlPopupLayer.#open;
    if (!open.slice(open.indexOf(this)).some((layer) => layer.#element.contains(target))) this.#options.onDismiss();
  }

  #restartIdleTimer() {
    if (!(this.#options.idleSeconds > 0)) return;
    this.#idleTimer = setTimeout(() => {
      if (this.#element.matches(":hover")) this.#restartIdleTimer();
      else this.#options.onLost();
    }, this.#options.idleSeconds * 1000);
  }
};
