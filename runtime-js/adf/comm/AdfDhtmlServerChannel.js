/** Sends events to the server in order, one request at a time, and applies the replies. */
var AdfDhtmlServerChannel = class {
  /** @type {{ event: AdfComponentEvent, due: number }[]} */
  #waiting = [];
  /** @type {AdfComponentEvent[]} */
  #inFlight = [];
  /** @type {number | undefined} */
  #timer;
  #busy = false;
  /** @type {AdfFacesMessage | undefined} */
  #lastFailure;
  #onBusyChange;

  /** @param {(busy: boolean) => void} onBusyChange */
  constructor(onBusyChange) {
    this.#onBusyChange = onBusyChange;
  }

  isIdle() {
    return this.#inFlight.length === 0 && this.#nextDue() === Infinity;
  }

  /** @param {AdfComponentEvent} event It waits for `flush`, so that events from one action of the user go together. */
  add(event) {
    const wait = event.IsUserInputPrevented() ? 0 : event.getMaxTimeBeforePropagation();
    this.#waiting.push({ event, due: wait < 0 ? Infinity : performance.now() + wait });
    if (event.IsUserInputPrevented()) AdfPage.PAGE.__glassPane.toggle(true);
  }

  flush() {
    if (this.#inFlight.length || this.#nextDue() === Infinity) return;
    clearTimeout(this.#timer);
    const wait = this.#nextDue() - performance.now();
    if (wait > 0) this.#timer = setTimeout(() => this.flush(), wait);
    else this.#send(this.#takeBatch());
  }

  #nextDue() {
    return this.#waiting.reduce((earliest, { due }) => Math.min(earliest, due), Infinity);
  }

  /** The longest run of waiting events that one request can carry. */
  #takeBatch() {
    /** @type {AdfComponentEvent[]} */
    const batch = [];
    for (const { event } of this.#waiting) {
      if (!batch.every((earlier) => this.#canShareRequest(earlier, event))) break;
      batch.push(event);
    }
    this.#waiting.splice(0, batch.length);
    return batch;
  }

  /**
   * @param {AdfComponentEvent} first
   * @param {AdfComponentEvent} second
   */
  #canShareRequest(first, second) {
    return (
      [first, second].every((event) => AdfDhtmlRequest.isPartial(event) && !event.isDeliveryDiscrete()) &&
      // A request has one field for each source.
      first.getSource().getClientId() !== second.getSource().getClientId() &&
      AdfDhtmlRequest.formOf(first) === AdfDhtmlRequest.formOf(second)
    );
  }

  /** @param {AdfComponentEvent[]} events */
  async #send(events) {
    this.#inFlight = events;
    this.#setBusy(true);
    let succeeded = false;
    try {
      const request = new AdfDhtmlRequest(events);
      const answer = AdfPage.PAGE.__transport.send(request);
      const reply = answer && (await answer);
      request.changes.acknowledge();
      if (reply) this.#receive(request, reply);
      else this.#afterSubmit(request);
      succeeded = true;
    } catch (error) {
      this.#liftGlassPane();
      this.#reportFailure(error);
    }
    this.#inFlight = [];
    for (const event of events) event.__afterRequest?.(succeeded);
    this.flush();
    this.#setBusy(this.#inFlight.length > 0);
  }

  /** @param {AdfDhtmlRequest} request */
  #afterSubmit(request) {
    // Otherwise the page is on its way out: it stays blocked, and a later request would race with this one.
    if (request.events[0].isResponseExpected()) this.abandonWaiting();
    else this.#liftGlassPane();
  }

  /**
   * @param {AdfDhtmlRequest} request
   * @param {AdfDhtmlReply} reply
   */
  #receive(request, reply) {
    if (reply.redirect) this.abandonWaiting();
    // First, because behind the pane the reply's scripts could not move the focus.
    this.#liftGlassPane();
    if (reply.redirect) return AdfPage.PAGE.__transport.navigate(reply.redirect);
    if (request.events.some((event) => event.getClearMessages())) this.#clearObsoleteMessages(request);
    reply.apply();
    if (request.events.some((event) => event.getShowMessages())) AdfPage.PAGE.showMessages();
  }

  abandonWaiting() {
    for (const { event } of this.#waiting.splice(0)) event.__afterRequest?.(false);
  }

  #liftGlassPane() {
    AdfPage.PAGE.__glassPane.toggle(this.#waiting.some(({ event }) => event.IsUserInputPrevented()));
  }

  /**
   * The server sends again any of its messages that still hold. It knows nothing of an input that failed here.
   *
   * @param {AdfDhtmlRequest} request
   */
  #clearObsoleteMessages(request) {
    const page = AdfPage.PAGE;
    const roots = request.roots();
    for (const clientId of page.__messages.ids()) {
      const component = clientId === null ? undefined : page.findComponent(clientId);
      const processed = !component || !roots || component.__closest((each) => roots.includes(each));
      if (processed && component?.getProperty("valid") !== false) page.clearMessages(clientId);
    }
  }

  /** @param {unknown} error */
  #reportFailure(error) {
    const page = AdfPage.PAGE;
    AdfLogger.LOGGER.logErrorAsSevere(error, "A request failed.");
    const detail = error instanceof Error ? error.message : String(error);
    // A poll would otherwise add the same message at every interval.
    this.#lastFailure ??= new AdfFacesMessage(AdfFacesMessage.TYPE_ERROR);
    this.#lastFailure.setSummary(page.getFailedConnectionText());
    this.#lastFailure.setDetail(detail);
    if (page.__messages.get(null).includes(this.#lastFailure)) page.showMessages(null);
    else page.addMessage(null, this.#lastFailure);
  }

  /** @param {boolean} busy */
  #setBusy(busy) {
    if (busy === this.#busy) return;
    this.#busy = busy;
    this.#onBusyChange(busy);
  }
};
