/** What all events share. Subclasses override the questions, such as `propagatesToServer`, to say how they travel. */
var AdfBaseEvent = class extends AdfObject {
  static CAPTURING_PHASE = 1;
  static AT_TARGET_PHASE = 2;
  static BUBBLING_PHASE = 3;

  /**
   * @param {any} source
   * @param {any} [type]
   * @param {any[]} _subclassArguments
   */
  Init(source, type, ..._subclassArguments) {
    super.Init();
    this._source = source;
    this._type = type;
    /** @type {((succeeded: boolean) => void) | undefined} Called when the request that carries this event is over. */
    this.__afterRequest = undefined;
    /** @type {AdfBaseEvent | undefined} An earlier event in the queue. If that one is canceled, this one is dropped. */
    this.__cause = undefined;
  }

  /** @returns {AdfUIComponent} */
  getSource() {
    return this._source;
  }

  /** @param {AdfUIComponent} source */
  setSource(source) {
    this._source = source;
  }

  /** @returns {string} */
  getType() {
    return this._type;
  }

  getCurrentTarget() {
    return this.getSource();
  }

  getEventPhase() {
    return AdfBaseEvent.AT_TARGET_PHASE;
  }

  isCancelable() {
    return false;
  }

  /** Keeps the event from its default handling and from the server, but not from bubbling. It can't be undone. */
  cancel() {
    if (this.isCancelable()) this._canceled = true;
  }

  isCanceled() {
    return this._canceled ?? false;
  }

  getDoesBubbles() {
    return false;
  }

  stopBubbling() {
    this._bubblingStopped = true;
  }

  isBubblingStopped() {
    return this._bubblingStopped ?? false;
  }

  propagatesToServer() {
    return false;
  }

  isValidationNeeded() {
    return false;
  }

  /** Whether only immediate inputs are validated for this event. */
  isImmediate() {
    return false;
  }

  /** The component to which validation, and the server's processing, are confined. */
  getRoot() {
    return this._root;
  }

  /** @param {AdfUIComponent} root */
  setRoot(root) {
    this._root = root;
  }

  isPartial() {
    return this._partial ?? false;
  }

  /** @param {boolean} partial */
  setPartial(partial) {
    this._partial = partial;
  }

  forceFullSubmit() {
    this._fullSubmitForced = true;
  }

  isFullSubmitForced() {
    return this._fullSubmitForced ?? false;
  }

  /** Says that the answer is not for the page. It may be a download, for example. */
  noResponseExpected() {
    this._responseExpected = false;
  }

  isResponseExpected() {
    return this._responseExpected ?? true;
  }

  /** Covers the page with a glass pane until the request that carries this event is over. */
  preventUserInput() {
    this._userInputPrevented = true;
  }

  IsUserInputPrevented() {
    return this._userInputPrevented ?? false;
  }

  /** Whether the event needs a request to itself. */
  isDeliveryDiscrete() {
    return this.IsDeleveryDiscrete();
  }

  /** The older form, misspelt in Oracle's API too, which existing subclasses override. */
  IsDeleveryDiscrete() {
    return false;
  }

  /** How many milliseconds the event may wait for company. With -1 it waits until another event is sent. */
  getMaxTimeBeforePropagation() {
    return 0;
  }

  /** Whether the reply makes the page's earlier messages obsolete. */
  getClearMessages() {
    return this.propagatesToServer();
  }

  /** Whether the peers are asked to show their messages after the reply. */
  getShowMessages() {
    return true;
  }

  /** Whether a screen reader may be told that the reply has come. */
  isResponseAnnounced() {
    return true;
  }

  /** What is sent to the server. */
  getProperties() {
    /** @type {Record<string, unknown>} */
    const properties = {};
    this.AddMarshalledProperties(properties);
    properties.type = this.getType();
    return properties;
  }

  /** @param {Record<string, unknown>} _properties For a subclass to add to. */
  AddMarshalledProperties(_properties) {}

  toDebugString() {
    return `${this.getTypeName()}[type=${this._type}, source=${this._source}]`;
  }
};
