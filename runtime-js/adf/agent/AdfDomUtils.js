/** Small DOM operations for peers. */
var AdfDomUtils = class {
  /**
   * @param {Node | null} ancestor
   * @param {Node | null} node
   */
  static isAncestorOrSelf(ancestor, node) {
    return ancestor?.contains(node) ?? false;
  }

  /**
   * @param {Node | null} ancestor
   * @param {Node | null} node
   */
  static isAncestor(ancestor, node) {
    return ancestor !== node && AdfDomUtils.isAncestorOrSelf(ancestor, node);
  }

  /**
   * @param {Document} domDocument
   * @param {Node} node
   */
  static isNodeInDocumentHierarchy(domDocument, node) {
    return domDocument.contains(node);
  }

  /**
   * @param {Node} first
   * @param {Node} second
   */
  static getCommonAncestor(first, second) {
    /** @type {Node | null} */
    let ancestor = first;
    while (ancestor && !ancestor.contains(second)) ancestor = AdfDomUtils._parentOf(ancestor);
    return ancestor;
  }

  /**
   * A form's field named `parentNode` hides that property, and a walk upwards would go round in circles.
   * @param {Node} node
   * @returns {Node | null}
   */
  static _parentOf(node) {
    return Reflect.get(Node.prototype, "parentNode", node);
  }

  /**
   * @param {Node} node
   * @returns {Element | null}
   */
  static _parentElementOf(node) {
    return Reflect.get(Node.prototype, "parentElement", node);
  }

  /** @param {Node} node The result is this node if it is an element, else its parent. */
  static getElement(node) {
    return node instanceof Element ? node : node.parentElement;
  }

  /** @param {Node} node */
  static getFormElement(node) {
    return AdfDomUtils.getElement(node)?.closest("form") ?? null;
  }

  /** @param {Element} parent */
  static getChildElements(parent) {
    return [...parent.children];
  }

  /** @param {Element} parent */
  static getFirstChildElement(parent) {
    return parent.firstElementChild;
  }

  /** @param {Element} parent */
  static getLastChildElement(parent) {
    return parent.lastElementChild;
  }

  /** @param {Element} element */
  static getNextElement(element) {
    return element.nextElementSibling;
  }

  /** @param {Element} element */
  static getPreviousElement(element) {
    return element.previousElementSibling;
  }

  /**
   * @param {Element} parent
   * @param {string} tagName
   */
  static getFirstDescendentElement(parent, tagName) {
    return parent.getElementsByTagName(tagName).item(0);
  }

  /**
   * @param {Element} parent
   * @param {string} className
   */
  static getElementsByClassName(parent, className) {
    return [...parent.getElementsByClassName(className)];
  }

  /** @param {Element} element */
  static removeAllNodes(element) {
    element.replaceChildren();
  }

  /**
   * @param {Element} element
   * @param {string} className
   */
  static containsCSSClassName(element, className) {
    return element.classList.contains(className);
  }

  /**
   * @param {Element} element
   * @param {string | null} classNames
   */
  static addCSSClassName(element, classNames) {
    return AdfDomUtils.addOrRemoveCSSClassName(true, element, classNames);
  }

  /**
   * @param {Element} element
   * @param {string | null} classNames
   */
  static removeCSSClassName(element, classNames) {
    return AdfDomUtils.addOrRemoveCSSClassName(false, element, classNames);
  }

  /**
   * @param {boolean} add
   * @param {Element} element
   * @param {string | null} classNames Separated by spaces.
   * @returns Whether anything changed.
   */
  static addOrRemoveCSSClassName(add, element, classNames) {
    const before = element.classList.length;
    for (const name of classNames?.match(/\S+/g) ?? []) element.classList.toggle(name, Boolean(add));
    return element.classList.length !== before;
  }

  /** @param {HTMLElement | null} element Only this one is asked about, not its ancestors. */
  static isVisible(element) {
    return element != null && !element.hidden && element.style.display !== "none";
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} visible
   */
  static setVisible(element, visible) {
    if (visible === AdfDomUtils.isVisible(element)) return;
    element.hidden = !visible;
    // The attribute alone loses to any style rule that sets `display`.
    element.style.display = visible ? "" : "none";
  }

  /** @param {Node | null} node */
  static isInVisibleSubtree(node) {
    if (!node?.isConnected) return false;
    for (let element = AdfDomUtils.getElement(node); element; element = AdfDomUtils._parentElementOf(element)) {
      if (getComputedStyle(element).display === "none") return false;
    }
    return true;
  }

  /**
   * Sets an attribute, or removes it when the value is null.
   *
   * @param {Element} element
   * @param {string} name
   * @param {unknown} value
   */
  static __setAttribute(element, name, value) {
    if (value == null) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tagName
   * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
   * @returns {HTMLElementTagNameMap[Tag]}
   */
  static __create(tagName, properties) {
    return Object.assign(document.createElement(tagName), properties);
  }
};
