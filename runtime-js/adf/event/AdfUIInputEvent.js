/** @typedef {`${"client" | "offset" | "page" | "screen"}${"X" | "Y"}`} AdfMouseCoordinate */

/** Something that the user did with the keyboard or the mouse. */
var AdfUIInputEvent = class extends AdfComponentEvent {
  static CLICK_EVENT_TYPE = "click";
  static DOUBLE_CLICK_EVENT_TYPE = "dblClick";
  static MOUSE_DOWN_EVENT_TYPE = "mouseDown";
  static MOUSE_UP_EVENT_TYPE = "mouseUp";
  static MOUSE_MOVE_EVENT_TYPE = "mouseMove";
  static MOUSE_IN_EVENT_TYPE = "mouseOver";
  static MOUSE_OUT_EVENT_TYPE = "mouseOut";
  static KEY_DOWN_EVENT_TYPE = "keyDown";
  static KEY_UP_EVENT_TYPE = "keyUp";
  static KEY_PRESS_EVENT_TYPE = "keyPress";

  static LEFT_BUTTON_FLAG = 1;
  static RIGHT_BUTTON_FLAG = 2;
  static MIDDLE_BUTTON_FLAG = 4;

  /** @type {Map<string, string>} The event type for each type of DOM event. */
  static __TYPES = new Map(
    [
      this.CLICK_EVENT_TYPE,
      this.DOUBLE_CLICK_EVENT_TYPE,
      this.MOUSE_DOWN_EVENT_TYPE,
      this.MOUSE_UP_EVENT_TYPE,
      this.MOUSE_MOVE_EVENT_TYPE,
      this.MOUSE_IN_EVENT_TYPE,
      this.MOUSE_OUT_EVENT_TYPE,
      this.KEY_DOWN_EVENT_TYPE,
      this.KEY_UP_EVENT_TYPE,
      this.KEY_PRESS_EVENT_TYPE,
      this.CONTEXT_MENU_EVENT_TYPE,
    ].map((type) => [type.toLowerCase(), type]),
  );

  /**
   * Oracle's guide spells these types both "keypress" and "keyPress", so both are taken.
   *
   * @param {string} type
   * @returns {string}
   */
  static __normalizeType(type) {
    return AdfUIInputEvent.__TYPES.get(type.toLowerCase()) ?? type;
  }

  /** @returns {boolean} */
  getDoesBubbles() {
    return this.getType() !== AdfUIInputEvent.MOUSE_MOVE_EVENT_TYPE;
  }

  /** A mask of the `_BUTTON_FLAG` constants. */
  getButtons() {
    return 0;
  }

  getKeyCode() {
    return 0;
  }

  /** A mask of `AdfKeyStroke`'s `_MASK` constants. */
  getKeyModifiers() {
    return 0;
  }

  getKeyStroke() {
    return this.getKeyCode() ? AdfKeyStroke.getKeyStroke(this.getKeyCode(), this.getKeyModifiers()) : null;
  }

  isLeftButtonPressed() {
    return (this.getButtons() & AdfUIInputEvent.LEFT_BUTTON_FLAG) !== 0;
  }

  isRightButtonPressed() {
    return (this.getButtons() & AdfUIInputEvent.RIGHT_BUTTON_FLAG) !== 0;
  }

  /** @param {AdfMouseCoordinate} _name */
  __coordinate(_name) {
    return 0;
  }

  getClientX() {
    return this.__coordinate("clientX");
  }

  getClientY() {
    return this.__coordinate("clientY");
  }

  getOffsetX() {
    return this.__coordinate("offsetX");
  }

  getOffsetY() {
    return this.__coordinate("offsetY");
  }

  getPageX() {
    return this.__coordinate("pageX");
  }

  getPageY() {
    return this.__coordinate("pageY");
  }

  getScreenX() {
    return this.__coordinate("screenX");
  }

  getScreenY() {
    return this.__coordinate("screenY");
  }
};
