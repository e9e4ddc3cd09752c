/** A component's rarer methods. */
var AdfDhtmlComponentServices = class extends AdfUIComponent {
  static USAGE_PRIVATE_CHILD = "privateChild";

  /** Keeps the properties that have changed so far from the server. */
  clearChanges() {
    AdfPage.PAGE.__changes.forgetProperties(this);
  }

  /** @param {AdfBaseEvent} event */
  getEventRoots(event) {
    const root = this.getDefaultEventRoot(event);
    return root && [root];
  }

  /** @param {string} usage One of those that the component was declared with, in `usages`. */
  satisfiesUsage(usage) {
    return [this.getProperty("usages")].flat().includes(usage);
  }

  /**
   * @param {unknown} payload
   * @param {number} changeCount
   * @returns {boolean} Whether it wants more.
   */
  processPushData(payload, changeCount) {
    return this.__callPeer((peer) => peer.processPushData(this, payload, changeCount)) ?? false;
  }

  registerADSAccessibility() {
    this.__callPeer((peer) => peer.registerADSAccessibility(this));
  }

  /**
   * @param {string | null | undefined} subId
   * @param {AdfSimulatedMouse} mouseEvent
   */
  simulateMouse(subId, mouseEvent) {
    this.__callPeer((peer) => peer.simulateMouse(this, subId, mouseEvent));
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
