/** @typedef {{ includeVisibilityHidden?: boolean, includeDisplayNone?: boolean, includeDisabled?: boolean }} AdfFocusOptions */

/** Moves the focus through tab stops, and through the parts of a widget that is one tab stop. */
var AdfDhtmlFocusMoves = class extends AdfFocusUtils {
  /** Marks a part that the arrow keys of its widget can reach. */
  static DESCENDANT_FOCUSABLE = "data-afr-fcs";

  /** @type {number | undefined} */
  static _pendingFocus;

  /** @param {Element} element */
  static isConnectedAndVisible(element) {
    return AdfDomUtils.isInVisibleSubtree(element) && getComputedStyle(element).visibility === "visible";
  }

  /** @param {HTMLElement} element */
  static isFocusable(element) {
    return AdfDhtmlFocusMoves.acceptFocusableNode(element) === NodeFilter.FILTER_ACCEPT;
  }

  /**
   * @param {HTMLElement} element
   * @returns {number}
   */
  static acceptFocusableNode(element) {
    if (!AdfDomUtils.isInVisibleSubtree(element)) return NodeFilter.FILTER_REJECT;
    const takesFocus = AdfFocusUtils.isTabStop(element) || element.matches("[tabindex]:not(:disabled)");
    return takesFocus && AdfDhtmlFocusMoves.isConnectedAndVisible(element)
      ? NodeFilter.FILTER_ACCEPT
      : NodeFilter.FILTER_SKIP;
  }

  /**
   * @param {HTMLElement} element
   * @param {number} [delay]
   */
  static focusElementDelayed(element, delay) {
    clearTimeout(AdfDhtmlFocusMoves._pendingFocus);
    AdfDhtmlFocusMoves._pendingFocus = setTimeout(() => {
      AdfDhtmlFocusMoves._pendingFocus = undefined;
      element.focus();
    }, delay);
  }

  static isFocusChangePending() {
    return AdfDhtmlFocusMoves._pendingFocus !== undefined;
  }

  /** @param {HTMLElement | null | undefined} element */
  static _focus(element) {
    element?.focus();
    return element ?? null;
  }

  // Tab stops

  /**
   * @param {HTMLElement} element
   * @param {boolean} [isExclusive]
   */
  static getLastTabStop(element, isExclusive) {
    return AdfFocusUtils.__tabStopsIn(element, isExclusive).at(-1) ?? null;
  }

  /**
   * @param {HTMLElement} element
   * @param {Element | null} [root]
   * @param {boolean} [startOutside]
   */
  static getNextTabStop(element, root, startOutside = false) {
    return AdfDhtmlDomSearch.getNextElementMatch(element, root, startOutside, AdfFocusUtils.isTabStop) ?? undefined;
  }

  /**
   * @param {HTMLElement} element
   * @param {Element | null} [root]
   */
  static getPreviousTabStop(element, root) {
    return AdfDhtmlDomSearch.getPreviousElementMatch(element, root, AdfFocusUtils.isTabStop) ?? undefined;
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} [isExclusive]
   */
  static focusLastTabStop(element, isExclusive) {
    return AdfDhtmlFocusMoves._focus(AdfDhtmlFocusMoves.getLastTabStop(element, isExclusive));
  }

  /**
   * Goes round from the last to the first.
   *
   * @param {HTMLElement} element
   * @param {HTMLElement | null} [root]
   * @param {boolean} [startOutside]
   */
  static focusNextTabStop(element, root, startOutside) {
    const next = AdfDhtmlFocusMoves.getNextTabStop(element, root, startOutside);
    return AdfDhtmlFocusMoves._focus(next ?? AdfFocusUtils.getFirstTabStop(root ?? document.body));
  }

  /**
   * Goes round from the first to the last.
   *
   * @param {HTMLElement} element
   * @param {HTMLElement | null} [root]
   */
  static focusPreviousTabStop(element, root) {
    const previous = AdfDhtmlFocusMoves.getPreviousTabStop(element, root);
    return AdfDhtmlFocusMoves._focus(previous ?? AdfDhtmlFocusMoves.getLastTabStop(root ?? document.body));
  }

  // Widgets with one tab stop, which follows the focus

  /**
   * @param {HTMLElement} element
   * @returns {number}
   */
  static isUnmarkedTabstop(element) {
    if (!AdfDomUtils.isInVisibleSubtree(element)) return NodeFilter.FILTER_REJECT;
    const fits = AdfFocusUtils.isTabStop(element) && !element.hasAttribute(AdfDhtmlFocusMoves.DESCENDANT_FOCUSABLE);
    return fits ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP;
  }

  /** @param {HTMLElement} element */
  static getFirstUnmarkedTabstop(element) {
    return AdfDhtmlDomSearch.getFirstFilteredElement(element, false, AdfDhtmlFocusMoves.isUnmarkedTabstop);
  }

  /**
   * @param {HTMLElement} element
   * @param {AdfFocusOptions} [options]
   * @returns {number}
   */
  static isFocusableDescendant(element, options) {
    const { display, visibility } = getComputedStyle(element);
    if (display === "none" && !options?.includeDisplayNone) return NodeFilter.FILTER_REJECT;
    const fits =
      element.hasAttribute(AdfDhtmlFocusMoves.DESCENDANT_FOCUSABLE) &&
      (visibility === "visible" || options?.includeVisibilityHidden) &&
      (!element.matches(":disabled") || options?.includeDisabled);
    return fits ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP;
  }

  /**
   * @param {HTMLElement} widget
   * @param {AdfFocusOptions} [options]
   */
  static getFirstFocusableDescendant(widget, options) {
    return AdfDhtmlDomSearch.getFirstFilteredElement(widget, true, AdfDhtmlFocusMoves.isFocusableDescendant, options);
  }

  /**
   * @param {HTMLElement} widget
   * @param {AdfFocusOptions} [options]
   */
  static getLastFocusableDescendant(widget, options) {
    return AdfDhtmlDomSearch.getLastFilteredElement(widget, true, AdfDhtmlFocusMoves.isFocusableDescendant, options);
  }

  /**
   * @param {HTMLElement} widget
   * @param {HTMLElement} part
   * @param {AdfFocusOptions} [options]
   */
  static getNextFocusableDescendant(widget, part, options) {
    return AdfDhtmlDomSearch.getNextFilteredElement(
      part,
      widget,
      false,
      AdfDhtmlFocusMoves.isFocusableDescendant,
      options,
    );
  }

  /**
   * @param {HTMLElement} widget
   * @param {HTMLElement} part
   * @param {AdfFocusOptions} [options]
   */
  static getPreviousFocusableDescendant(widget, part, options) {
    return AdfDhtmlDomSearch.getPreviousFilteredElement(
      part,
      widget,
      AdfDhtmlFocusMoves.isFocusableDescendant,
      options,
    );
  }

  /**
   * Makes the tab stops in an element its parts, of which the first stays a tab stop.
   *
   * @param {HTMLElement} widget
   */
  static setupCompositeWidget(widget) {
    for (const part of AdfFocusUtils.__tabStopsIn(widget, true)) {
      part.toggleAttribute(AdfDhtmlFocusMoves.DESCENDANT_FOCUSABLE, true);
      part.tabIndex = -1;
    }
    return AdfDhtmlFocusMoves.setFirstActiveDescendant(widget);
  }

  /**
   * @param {HTMLElement} widget
   * @param {AdfFocusOptions} [options]
   */
  static setFirstActiveDescendant(widget, options) {
    const first = AdfDhtmlFocusMoves.getFirstFocusableDescendant(widget, options);
    if (first) first.tabIndex = 0;
    return first;
  }

  /**
   * @param {HTMLElement} widget
   * @param {HTMLElement} current
   * @param {boolean} [wrap]
   */
  static focusNextActiveDescendant(widget, current, wrap) {
    const { getNextFocusableDescendant, getFirstFocusableDescendant, _activate } = AdfDhtmlFocusMoves;
    return _activate(
      current,
      getNextFocusableDescendant(widget, current) ?? (wrap ? getFirstFocusableDescendant(widget) : null),
    );
  }

  /**
   * @param {HTMLElement} widget
   * @param {HTMLElement} current
   * @param {boolean} [wrap]
   */
  static focusPreviousActiveDescendant(widget, current, wrap) {
    const { getPreviousFocusableDescendant, getLastFocusableDescendant, _activate } = AdfDhtmlFocusMoves;
    return _activate(
      current,
      getPreviousFocusableDescendant(widget, current) ?? (wrap ? getLastFocusableDescendant(widget) : null),
    );
  }

  /**
   * @param {HTMLElement} current
   * @param {HTMLElement | null} next
   */
  static _activate(current, next) {
    if (!next) return null;
    current.tabIndex = -1;
    next.tabIndex = 0;
    return AdfDhtmlFocusMoves._focus(next);
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
