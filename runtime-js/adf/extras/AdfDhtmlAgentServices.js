/** The agent's rarer methods for what the browser is and offers. */
var AdfDhtmlAgentServices = class extends AdfAgent {
  static getAgent() {
    return AdfAgent.AGENT;
  }

  /** @param {AdfAgent} agent */
  static setInstance(agent) {
    AdfAgent.AGENT = agent;
  }

  static guessOS() {
    return AdfAgent.AGENT.getOS();
  }

  static guessVersion() {
    return AdfAgent.AGENT.getVersion();
  }

  getOrigin() {
    return location.origin;
  }

  isTouchFirstDevice() {
    return matchMedia("(pointer: coarse)").matches;
  }

  /** @param {number} mask One of `AdfKeyStroke`'s. */
  getModifierDisplayName(mask) {
    const names =
      this.getOS() === AdfAgent.MAC_OS ? ["Shift", "Control", "Command", "Option"] : ["Shift", "Ctrl", "Meta", "Alt"];
    return names[Math.log2(mask)];
  }

  // These tell browsers apart that are gone. All current ones give the same answer.

  getMaxConnectionsPerDomain() {
    return 6;
  }

  isDisabledOptionSupported() {
    return true;
  }

  isInlineDialogRepositioningOnScroll() {
    return true;
  }

  supportsTransientStyleClasses() {
    return true;
  }

  disableSelectionToggleOnEditableCell() {
    return false;
  }

  /** Current browsers keep no cache of ids to reset. */
  allElementsRemoved() {}

  /** Current browsers change the cursor without a move of the mouse. */
  forceCursorChange() {}

  /** The browser shows tooltips itself. */
  showTooltip() {}

  isSessionStorageEnabled() {
    try {
      return Boolean(sessionStorage);
    } catch {
      return false;
    }
  }

  /** @param {string} key */
  getSessionStorageProperty(key) {
    return sessionStorage.getItem(key);
  }

  /**
   * @param {string} key
   * @param {string} value
   */
  setSessionStorageProperty(key, value) {
    sessionStorage.setItem(key, value);
  }

  /** @param {string} key */
  removeSessionStorageProperty(key) {
    sessionStorage.removeItem(key);
  }

  createXMLHttpRequest() {
    return new XMLHttpRequest();
  }

  createXmlDocument() {
    return document.implementation.createDocument(null, null);
  }

  /** @param {string} text */
  parseXML(text) {
    const xml = new DOMParser().parseFromString(text, "application/xml");
    return xml.querySelector("parsererror") ? null : xml;
  }

  /** @param {Node} node */
  getNodeXml(node) {
    return new XMLSerializer().serializeToString(node);
  }

  /**
   * @param {Window} domWindow
   * @param {string} source
   */
  execScript(domWindow, source) {
    const script = Object.assign(domWindow.document.createElement("script"), {
      text: source,
      nonce: AdfDhtmlReply.NONCE,
    });
    domWindow.document.head.appendChild(script).remove();
  }

  createDefaultLogWriter() {
    return new AdfConsoleLogWriter();
  }

  /**
   * @param {Blob} file
   * @param {number} start
   * @param {number} end
   */
  slice(file, start, end) {
    return file.slice(start, end);
  }

  /** @param {Date} date */
  toISOString(date) {
    return date.toISOString();
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
