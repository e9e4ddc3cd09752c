/** The agent's rarer methods for sizes and positions. */
var AdfDhtmlAgentGeometry = class extends AdfAgent {
  /** @type {{ id: string, listener: () => void, observer: ResizeObserver }[]} */
  static _resizeListeners = [];

  /** @param {Window} [domWindow] */
  getWindowScrollWidth(domWindow = window) {
    return domWindow.document.documentElement.scrollWidth;
  }

  /** @param {Window} [domWindow] */
  getWindowScrollHeight(domWindow = window) {
    return domWindow.document.documentElement.scrollHeight;
  }

  /** @param {Element} element */
  getScrollLeft(element) {
    return element.scrollLeft;
  }

  /**
   * @param {Element} element
   * @param {number} offset
   */
  setScrollLeft(element, offset) {
    element.scrollLeft = offset;
  }

  /**
   * @param {Element} element
   * @param {CSSStyleDeclaration | null} [style]
   */
  getBoxSizing(element, style) {
    return (style ?? getComputedStyle(element)).boxSizing;
  }

  /**
   * The pixels that margin, border and padding add on these sides to what `width` or `height` says.
   *
   * @param {Element} element
   * @param {string[]} sides
   */
  _frame(element, sides) {
    const style = getComputedStyle(element);
    const parts = style.boxSizing === "border-box" ? ["margin-*"] : ["margin-*", "border-*-width", "padding-*"];
    const lengths = sides.flatMap((side) => parts.map((part) => style.getPropertyValue(part.replace("*", side))));
    return lengths.reduce((sum, length) => sum + (parseFloat(length) || 0), 0);
  }

  /**
   * @param {Element} element
   * @param {number | null} [innerWidth] By default, the element's `width`.
   */
  getOuterWidth(element, innerWidth) {
    return (innerWidth ?? (parseFloat(getComputedStyle(element).width) || 0)) + this._frame(element, ["left", "right"]);
  }

  /**
   * @param {Element} element
   * @param {number | null} [innerHeight]
   */
  getOuterHeight(element, innerHeight) {
    return (
      (innerHeight ?? (parseFloat(getComputedStyle(element).height) || 0)) + this._frame(element, ["top", "bottom"])
    );
  }

  /**
   * @param {HTMLElement} element
   * @param {"width" | "height" | "maxWidth" | "maxHeight"} name
   * @param {number} pixels
   */
  _setOuter(element, name, pixels) {
    const frame = this._frame(element, /width/i.test(name) ? ["left", "right"] : ["top", "bottom"]);
    element.style[name] = `${Math.max(pixels - frame, 0)}px`;
  }

  /**
   * @param {HTMLElement} element
   * @param {number} pixels
   */
  setOuterWidth(element, pixels) {
    this._setOuter(element, "width", pixels);
  }

  /**
   * @param {HTMLElement} element
   * @param {number} pixels
   */
  setOuterHeight(element, pixels) {
    this._setOuter(element, "height", pixels);
  }

  /**
   * @param {HTMLElement} element
   * @param {number} pixels
   */
  setOuterMaxWidth(element, pixels) {
    this._setOuter(element, "maxWidth", pixels);
  }

  /**
   * @param {HTMLElement} element
   * @param {number} pixels
   */
  setOuterMaxHeight(element, pixels) {
    this._setOuter(element, "maxHeight", pixels);
  }

  /**
   * @param {HTMLElement} row
   * @param {number | string} height
   */
  setTableRowHeight(row, height) {
    row.style.height = typeof height === "number" ? `${height}px` : height;
  }

  /**
   * @param {HTMLElement} child
   * @param {string} [parentPadding]
   */
  prepareStretchedChild(child, parentPadding) {
    this.resizeStretchedChild(child, parentPadding);
  }

  /**
   * @param {HTMLElement} element
   * @param {(string | number | null)[]} lengths Top, bottom, left and right. Null leaves a side as it is.
   */
  repositionStretchedElement(element, ...lengths) {
    ["top", "bottom", "left", "right"].forEach((side, index) => {
      const length = lengths[index];
      if (length != null) element.style.setProperty(side, typeof length === "number" ? `${length}px` : length);
    });
  }

  /**
   * Does nothing in a direction in which CSS stretches the element already.
   *
   * @param {HTMLElement} element
   * @param {number} [width]
   * @param {number} [height]
   */
  resizeStretchedElement(element, width, height) {
    if (width != null && !element.style.right) this.setOuterWidth(element, width);
    if (height != null && !element.style.bottom) this.setOuterHeight(element, height);
  }

  /**
   * Whether some of its content does not fit and is cut off.
   *
   * @param {Element} element
   */
  isClipped(element) {
    const overflows = element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight;
    return overflows && getComputedStyle(element).overflow !== "visible";
  }

  /**
   * @param {Element} element
   * @param {number} pageX
   * @param {number} pageY
   */
  pointInElementBounds(element, pageX, pageY) {
    const { left, top, right, bottom } = this.getElementPageBounds(element);
    return pageX >= left && pageX < right && pageY >= top && pageY < bottom;
  }

  /**
   * @param {Element} element
   * @param {number} pageX
   * @param {number} pageY
   */
  pointInElementOrChildBounds(element, pageX, pageY) {
    const children = [...element.children].filter((child) => getComputedStyle(child).position !== "absolute");
    return [element, ...children].some((each) => this.pointInElementBounds(each, pageX, pageY));
  }

  /**
   * Whether the point is on the element's border or scroll bars.
   *
   * @param {Element} element
   * @param {number} pageX
   * @param {number} pageY
   */
  pointInElementChrome(element, pageX, pageY) {
    const { left, top } = this.getElementPageBounds(element);
    const [x, y] = [pageX - left - element.clientLeft, pageY - top - element.clientTop];
    const inContent = x >= 0 && x < element.clientWidth && y >= 0 && y < element.clientHeight;
    // An inline element has no client area, and no scroll bars either.
    return element.clientWidth > 0 && !inContent && this.pointInElementBounds(element, pageX, pageY);
  }

  /** @param {MouseEvent} event */
  isChromeEvent(event) {
    return this.pointInElementChrome(/** @type {Element} */ (event.target), event.pageX, event.pageY);
  }

  /**
   * @param {number} pageX
   * @param {number} pageY
   * @param {Element | null} [_hint]
   * @param {unknown} [context]
   * @param {(element: Element) => boolean} [isExcluded] Leaves out an element and all that is in it.
   */
  elementFromPagePoint(pageX, pageY, _hint, context, isExcluded) {
    /** @type {(element: Element | null) => boolean} */
    const excluded = (element) =>
      element !== null &&
      (Boolean(isExcluded?.call(context, element)) || excluded(AdfDomUtils._parentElementOf(element)));
    return document.elementsFromPoint(pageX - scrollX, pageY - scrollY).find((each) => !excluded(each)) ?? null;
  }

  /**
   * @param {string} id
   * @param {() => void} listener
   */
  addResizeListener(id, listener) {
    const element = document.getElementById(id);
    if (!element) throw new Error(`No element has the id "${id}".`);
    const measure = () => `${element.offsetWidth} ${element.offsetHeight}`;
    let size = measure();
    const observer = new ResizeObserver(() => {
      // A listener may change the layout, which inside this callback would be reported as a loop.
      if (size !== measure()) requestAnimationFrame(() => listener());
      size = measure();
    });
    observer.observe(element, { box: "border-box" });
    AdfDhtmlAgentGeometry._resizeListeners.push({ id, listener, observer });
  }

  /**
   * @param {string} id
   * @param {() => void} listener
   */
  removeResizeListener(id, listener) {
    const all = AdfDhtmlAgentGeometry._resizeListeners;
    const index = all.findIndex((each) => each.id === id && each.listener === listener);
    if (index >= 0) all.splice(index, 1)[0].observer.disconnect();
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
