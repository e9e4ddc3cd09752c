/**
 * @typedef {object} AdfPopupHints
 * @property {string} [align] One of the `ALIGN_` constants.
 * @property {string} [alignId] The client id of the component, or the id of the element, to align with.
 * @property {string} [launchId] The client id of the component that opens the popup.
 * @property {{ x: number, y: number }} [__point] A place in the viewport to align with instead.
 * @property {boolean} [__leaveFocus]
 */

/** Content that floats above the page until it is hidden or dismissed. */
var AdfRichPopup = class extends AdfUIPopup {
  static HINT_ALIGN = "align";
  static HINT_ALIGN_ID = "alignId";
  static HINT_LAUNCH_ID = "launchId";
  static HINT_TAIL = "tail";

  static ALIGN_AFTER_START = "after_start";
  static ALIGN_AFTER_CENTER = "after_center";
  static ALIGN_AFTER_END = "after_end";
  static ALIGN_BEFORE_START = "before_start";
  static ALIGN_BEFORE_CENTER = "before_center";
  static ALIGN_BEFORE_END = "before_end";
  static ALIGN_START_BEFORE = "start_before";
  static ALIGN_START_CENTER = "start_center";
  static ALIGN_START_AFTER = "start_after";
  static ALIGN_END_BEFORE = "end_before";
  static ALIGN_END_CENTER = "end_center";
  static ALIGN_END_AFTER = "end_after";
  static ALIGN_OVERLAP = "overlap";

  static TAIL_NONE = "none";
  static TAIL_SIMPLE = "simple";
  static ANIMATE_DEFAULT = "default";
  static ANIMATE_TRUE = "true";
  static ANIMATE_FALSE = "false";
  static AUTO_CANCEL_ENABLED = "enabled";
  static AUTO_CANCEL_DISABLED = "disabled";
  static CONTENT_DELIVERY_IMMEDIATE = "immediate";
  static CONTENT_DELIVERY_LAZY = "lazy";
  static CONTENT_DELIVERY_LAZY_UNCACHED = "lazyUncached";
  static RESET_EDITABLE_VALUES_WHEN_CANCELED = "whenCanceled";

  static {
    AdfUIComponents.__describe(this, {
      componentType: "oracle.adf.RichPopup",
      propertyKeys: [
        { name: "autoCancel", default: this.AUTO_CANCEL_ENABLED },
        { name: "autoDismissalTimeout", default: 0 },
        { name: "contentDelivery", default: this.CONTENT_DELIVERY_LAZY },
        { name: "resetEditableValues", default: "never" },
        { name: "popupCanceledListener", secured: true },
        "popupFetchListener",
        { name: "animate", default: this.ANIMATE_DEFAULT },
        { name: "childCreation", default: "immediate" },
        { name: "eventContext", default: "self", secured: true },
        { name: "launcherVar", secured: true },
        { name: "visible", default: true, secured: true },
      ],
    });
  }

  /** @param {AdfPopupHints | null} [hints] */
  show(hints) {
    this.__callPeer((peer) => peer.__show({ ...hints }));
  }

  hide() {
    this.__callPeer((peer) => peer.__hide());
  }

  /** Hides the popup and says, with a "popupCanceled" event, that its task was not finished. */
  cancel() {
    this.__callPeer((peer) => peer.__cancel());
  }

  /** @returns {boolean} */
  isPopupVisible() {
    return this.__callPeer((peer) => peer.__isOpen()) ?? false;
  }
};
