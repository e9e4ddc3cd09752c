/** Finds and moves the keyboard focus. */
var AdfFocusUtils = class {
  /** @param {Element} element */
  static containsFocus(element) {
    return element.contains(document.activeElement);
  }

  /** @param {HTMLElement} element */
  static focusElement(element) {
    element.focus();
  }

  /** @param {HTMLElement} element */
  static isTabStop(element) {
    const unusable = element.matches(":disabled, a:not([href], [tabindex]), dialog");
    return element.tabIndex >= 0 && !unusable && AdfDomUtils.isInVisibleSubtree(element);
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} [isExclusive] Whether to look at its descendants alone.
   */
  static getFirstTabStop(element, isExclusive) {
    return AdfFocusUtils.__tabStopsIn(element, isExclusive).at(0) ?? null;
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} [isExclusive]
   */
  static focusFirstTabStop(element, isExclusive) {
    const tabStop = AdfFocusUtils.getFirstTabStop(element, isExclusive);
    tabStop?.focus();
    return tabStop;
  }

  /** Passes over a skip link, which is a link within the page that comes before everything else. */
  static focusFirstDocumentTabStop() {
    const [first, second] = AdfFocusUtils.__tabStopsIn(document.body);
    const isSkipLink = first?.matches('a[href^="#"]:not([href="#"])');
    const tabStop = (isSkipLink ? second : first) ?? null;
    tabStop?.focus();
    return tabStop;
  }

  /**
   * @param {Element} element
   * @param {boolean} [isExclusive]
   */
  static __tabStopsIn(element, isExclusive) {
    const candidates = [...(isExclusive ? [] : [element]), ...element.querySelectorAll("*")];
    return /** @type {HTMLElement[]} */ (candidates).filter(AdfFocusUtils.isTabStop);
  }
};
