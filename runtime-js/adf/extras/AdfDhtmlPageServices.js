/** The page's rarer methods. What they store is among the page's properties, under names with two underscores. */
var AdfDhtmlPageServices = class extends AdfPage {
  static ACTIVE_COMPONENT_PROPERTY = "activeComponent";

  /** The document component, if the page has one. */
  getDocument() {
    return this.__tree.all().find((component) => component instanceof AdfUIDocument);
  }

  getDocumentClientId() {
    return this.getDocument()?.getClientId();
  }

  getActiveDomElement() {
    return document.activeElement;
  }

  getClientIdToComponentMap() {
    return Object.fromEntries(this.__tree.all().map((component) => [component.getClientId(), component]));
  }

  /**
   * @param {AdfUIComponent[]} components
   * @param {(component: AdfUIComponent) => number | boolean} filter As for `matchComponents`.
   * @param {unknown} [context]
   */
  reduceMatchedComponents(components, filter, context) {
    return this.__filter(components, filter, context);
  }

  /** @param {AdfUIComponent} component Whose properties go to the server with the next request. */
  addChangedComponent(component) {
    for (const name in component.__keys()) {
      const { secured, disconnected } = component.__keys()[name];
      if (secured || disconnected || !component.__hasOwnValue(name)) continue;
      this.__changes.addProperty(component, name, component.getProperty(name), false);
    }
  }

  /** @param {AdfUIComponent} component */
  removeChangedComponent(component) {
    this.__changes.forgetProperties(component);
  }

  /** @param {AdfUIComponent} component The page is neither loaded nor synchronized until it is unregistered. */
  registerLoadingComponent(component) {
    this.__loading.add(component);
  }

  /** @param {AdfUIComponent} component */
  unregisterLoadingComponent(component) {
    this.__loading.delete(component);
  }

  /** @returns {{ instance: unknown, listener: (event: AdfPropertyChangeEvent) => void }[]} */
  _propertyListeners() {
    return /** @type {any} */ (this.getPageProperty("__propertyListeners")) ?? [];
  }

  /**
   * @param {unknown} instance
   * @param {(event: AdfPropertyChangeEvent) => void} listener Hears when the active component changes.
   */
  addPropertyChangeListener(instance, listener) {
    this.setPageProperty("__propertyListeners", [...this._propertyListeners(), { instance, listener }]);
  }

  /**
   * @param {unknown} instance
   * @param {Function} listener
   */
  removePropertyChangeListener(instance, listener) {
    const others = this._propertyListeners().filter((each) => each.instance !== instance || each.listener !== listener);
    this.setPageProperty("__propertyListeners", others);
  }

  /** @param {FocusEvent} event */
  _noteFocus(event) {
    // A move from one element to another is reported once, as the focus arrives.
    if (event.type === "focusout" && event.relatedTarget) return;
    const ends = [event.relatedTarget, event.target].map((end) => this.__tree.componentAround(end));
    const [from, to] = event.type === "focusin" ? ends : ends.reverse();
    if (from === to) return;
    const change = new AdfPropertyChangeEvent(this, AdfDhtmlPageServices.ACTIVE_COMPONENT_PROPERTY, from, to);
    for (const { instance, listener } of this._propertyListeners()) listener.call(instance, change);
  }

  static {
    for (const type of /** @type {const} */ (["focusin", "focusout"])) {
      document.addEventListener(type, (event) => this.prototype._noteFocus.call(AdfPage.PAGE, event));
    }
  }

  // Messages and waiting

  /**
   * @param {string | null} clientId The component whose peer gets the page's own messages, in place of the banner.
   * @param {string} [slaveId]
   */
  setDefaultMessageHandlerComponentId(clientId, slaveId) {
    this.__messages.pageHandlerId = clientId;
    this.setPageProperty("__messageSlaveId", slaveId);
  }

  getDefaultMessageHandlerComponentId() {
    return this.__messages.pageHandlerId;
  }

  getMessageHandlerSlaveComponentId() {
    return this.getPageProperty("__messageSlaveId") ?? null;
  }

  showGlassPane() {
    this.__glassPane.toggle(true);
  }

  hideGlassPane() {
    this.__glassPane.toggle(false);
  }

  /** @param {boolean} show */
  showPageProcessingIndicator(show) {
    document.body.ariaBusy = show ? "true" : null;
    document.body.style.cursor = show ? "progress" : "";
  }

  // Leaving

  /** The page's path within the application, without the prefix of the Faces servlet. */
  getViewId() {
    return location.pathname.slice(this.getBaseResourceUrl().length).replace(/^\/faces(?=\/)/, "");
  }

  /** @param {string} url */
  localNavigate(url) {
    this.__transport.navigate(url);
  }

  /** @param {string} url */
  doRedirect(url) {
    this.__transport.navigate(url);
  }

  /** @param {string} name */
  setHelpWindowName(name) {
    this.setPageProperty("__helpWindow", name);
  }

  /** @param {string} url */
  launchHelpWindow(url) {
    this.__transport.navigate(url, String(this.getPageProperty("__helpWindow") ?? "help"));
  }

  /** @returns {boolean} Whether to go on. With `uncommittedDataWarning` on and an input changed, the user decides. */
  checkUncommittedData() {
    if (this.getDocument()?.getProperty("uncommittedDataWarning") !== "on") return true;
    const changed = this.__tree.all().some((component) => component.getProperty("localValueSet"));
    return !changed || confirm("This page has changes that are not saved. Leave it?");
  }

  // Settings

  getLocaleContext() {
    return new AdfLocaleContext();
  }

  getTwoDigitYearStart() {
    return (
      this.getPageProperty("__twoDigitYearStart") ??
      window.TrDateTimeConverter?.twoDigitYearStart ??
      new Date().getFullYear() - 80
    );
  }

  /** @param {number} year */
  setTwoDigitYearStart(year) {
    this.setPageProperty("__twoDigitYearStart", year);
  }

  /** The server's offset from UTC, which is taken to be the browser's until it is set. */
  getTzOffsetMinutes() {
    return this.getPageProperty("__tzOffset") ?? -new Date().getTimezoneOffset();
  }

  /** @param {number} minutes */
  setTzOffsetMinutes(minutes) {
    this.setPageProperty("__tzOffset", minutes);
  }

  // Each of these asks about something that this runtime never switches on, and gives the answer for that case.

  areCssSelectorsUncompressed() {
    return true;
  }

  isAutomationEnabled() {
    return false;
  }

  isPortlet() {
    return false;
  }

  isScreenReaderMode() {
    return false;
  }

  shouldShowHintInNoteTip() {
    return false;
  }

  shouldTracePPRRequestId() {
    return false;
  }

  getAsynchronousUpdatesState() {
    return undefined;
  }

  getDnDContext() {
    return null;
  }

  getRootClientId() {
    return null;
  }

  getResponseIdentifier() {
    return null;
  }

  getSessionIdentifier() {
    return null;
  }

  /** @returns {string[]} */
  getUncommittedRegionIds() {
    return [];
  }

  checkRegionUncommittedData() {
    return true;
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
