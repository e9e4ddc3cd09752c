/** The agent's rarer methods for nodes, attributes and styles. */
var AdfDhtmlAgentNodes = class extends AdfAgent {
  /** @type {WeakMap<Element, Map<string, unknown>>} */
  static _expandos = new WeakMap();

  /** @param {Node} node */
  getNodeName(node) {
    return node.nodeName.toUpperCase();
  }

  /** @param {Node} node */
  getNodeType(node) {
    return node.nodeType;
  }

  /** @param {Element} element */
  getLocalName(element) {
    return element.localName;
  }

  /** @param {Element} element */
  getPrefix(element) {
    return element.prefix;
  }

  /** @param {Element} element */
  isElementHTML(element) {
    return element.namespaceURI === "http://www.w3.org/1999/xhtml";
  }

  /** @param {string} name */
  getElementsByName(name) {
    return document.getElementsByName(name);
  }

  /**
   * @param {HTMLFormElement} form
   * @param {string} name
   */
  getFormElement(form, name) {
    return Reflect.get(HTMLFormElement.prototype, "elements", form).namedItem(name);
  }

  /** @param {HTMLTableElement} table */
  getTableRows(table) {
    return table.rows;
  }

  /**
   * @param {HTMLTableElement} table
   * @param {number} index
   */
  getTableRow(table, index) {
    return table.rows[index];
  }

  /** @param {HTMLTableRowElement} row */
  getTableRowCells(row) {
    return row.cells;
  }

  /**
   * @param {Element} element
   * @param {AdfUIComponent[]} [descendants] Added to and returned.
   */
  getDescendantComponentsForNode(element, descendants = []) {
    AdfPage.PAGE.__tree.visit(element, (component) => void descendants.push(component));
    return descendants;
  }

  /** @param {Node} node */
  cloneNode(node) {
    return node.cloneNode(true);
  }

  /**
   * @param {Node} source
   * @param {ChildNode} target What the source takes the place of.
   */
  replaceNode(source, target) {
    target.replaceWith(source);
  }

  /**
   * A copy that looks the same anywhere on the page, and shares no id or name with the original.
   *
   * @param {HTMLElement} element
   */
  createDraggableNode(element) {
    const copy = /** @type {HTMLElement} */ (element.cloneNode(true));
    this.copyStyle(element, copy);
    this.clearSubtreeIds(copy);
    return copy;
  }

  /** @param {Element} root */
  removeIdsFromDomSubTree(root) {
    for (const element of [root, ...root.querySelectorAll("[id]")]) element.removeAttribute("id");
  }

  /** @param {Element} root */
  clearSubtreeIds(root) {
    this.removeIdsFromDomSubTree(root);
    for (const element of [root, ...root.querySelectorAll("[name]")]) element.removeAttribute("name");
  }

  /**
   * @param {Element} root
   * @param {boolean} prepend
   * @param {string} text
   */
  modifyIdsInDomSubTree(root, prepend, text) {
    for (const element of [root, ...root.querySelectorAll("[id]")]) {
      const id = element.getAttribute("id");
      if (id) element.setAttribute("id", prepend ? text + id : id + text);
    }
  }

  /**
   * @param {HTMLSelectElement} select
   * @param {string} label
   * @param {string} value
   * @param {boolean} [selected]
   * @param {boolean} [disabled]
   * @param {string} [description]
   * @param {number} [index]
   */
  addOption(select, label, value, selected, disabled, description, index) {
    const option = Object.assign(new Option(label, value, false, selected), { disabled: Boolean(disabled) });
    if (description) option.title = description;
    select.add(option, index);
  }

  /**
   * @param {Node} button
   * @param {string} text
   */
  setButtonTextContent(button, text) {
    button.textContent = text;
  }

  /**
   * @param {HTMLImageElement} image
   * @param {string} url
   */
  setImageSource(image, url) {
    image.src = url;
  }

  /**
   * @param {HTMLImageElement} image
   * @param {string} tooltip
   */
  setImageTooltip(image, tooltip) {
    Object.assign(image, { title: tooltip, alt: tooltip });
  }

  /**
   * @param {Element} first
   * @param {Element} second
   */
  isEqualIcon(first, second) {
    const bothImages = first instanceof HTMLImageElement && second instanceof HTMLImageElement;
    return bothImages ? first.src === second.src : first.isEqualNode(second);
  }

  // Attributes

  /** @param {Attr} attribute */
  getAttributeName(attribute) {
    return attribute.name;
  }

  /** @param {Attr | null} attribute */
  isAttributeSpecified(attribute) {
    return attribute?.specified ?? false;
  }

  /**
   * @param {Element} element
   * @param {Attr | string} attribute
   */
  hasAttribute(element, attribute) {
    return element.hasAttribute(typeof attribute === "string" ? attribute : attribute.name);
  }

  /**
   * @param {Element} element
   * @param {string} name
   * @param {boolean | null} [fallback]
   */
  getBooleanAttribute(element, name, fallback = null) {
    const text = this._attributeLike(element, name, /^(true|false)$/);
    return text === null ? fallback : text === "true";
  }

  /**
   * @param {Element} element
   * @param {string} name
   * @param {number | null} [fallback]
   */
  getIntAttribute(element, name, fallback = null) {
    const text = this._attributeLike(element, name, /^\s*[-+]?\d/);
    return text === null ? fallback : parseInt(text, 10);
  }

  /**
   * @param {Element} element
   * @param {string} name
   * @param {RegExp} form
   */
  _attributeLike(element, name, form) {
    const text = element.getAttribute(name);
    if (text === null || form.test(text)) return text;
    AdfLogger.LOGGER.warning(`The attribute ${name} can't be "${text}".`);
    return null;
  }

  /**
   * @param {Element} element
   * @param {string} name
   * @param {unknown} [fallback]
   */
  getExpandoProperty(element, name, fallback) {
    const value = AdfDhtmlAgentNodes._expandos.get(element)?.get(name);
    return value === undefined ? fallback : value;
  }

  /**
   * @param {Element} element
   * @param {string} name
   * @param {unknown} value
   */
  setExpandoProperty(element, name, value) {
    const all = AdfDhtmlAgentNodes._expandos;
    all.set(element, (all.get(element) ?? new Map()).set(name, value));
  }

  // Styles

  /** @param {string} name */
  static getCSS2Cursor(name) {
    return /^(auto|crosshair|default|pointer|move|[nsew]-resize|[ns][ew]-resize|text|wait|help|progress)$/.test(name)
      ? name
      : "default";
  }

  /** @param {string} name */
  getCursor(name) {
    return CSS.supports("cursor", name) ? name : "default";
  }

  /**
   * @param {HTMLElement} element
   * @param {string} cursor
   */
  setCursor(element, cursor) {
    element.style.cursor = cursor;
  }

  /**
   * @param {Document} domDocument
   * @param {boolean} show
   */
  showBusyCursor(domDocument, show) {
    this.setCursor(domDocument.documentElement, show ? "wait" : "");
  }

  /** @param {string} text */
  createStyle(text) {
    return document.head.appendChild(AdfDomUtils.__create("style", { textContent: text, nonce: AdfDhtmlReply.NONCE }));
  }

  /**
   * @param {Element} source
   * @param {HTMLElement} target
   */
  copyStyle(source, target) {
    const style = getComputedStyle(source);
    for (const name of style) target.style.setProperty(name, style.getPropertyValue(name));
  }

  /** @param {HTMLElement} element */
  getOverrideStyle(element) {
    return element.style;
  }

  /** @param {string} name Such as "background-color". */
  getDomForCSSPropertyName(name) {
    return name === "float" ? "cssFloat" : name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  }

  /**
   * @param {any} style
   * @param {string} name As in CSS or as in the DOM.
   * @returns {string}
   */
  getStyleProperty(style, name) {
    return style.getPropertyValue(name) || (style[name] ?? "");
  }

  /**
   * @param {HTMLElement} element
   * @param {string} name As in CSS or as in the DOM.
   */
  removeStyleProperty(element, name) {
    element.style.removeProperty(name.startsWith("--") ? name : name.replace(/[A-Z]/g, "-$&").toLowerCase());
  }

  /**
   * @param {HTMLElement} element
   * @param {string} value
   */
  setCssFloat(element, value) {
    element.style.cssFloat = value;
  }

  /** @param {HTMLElement} element */
  disableUserSelect(element) {
    element.style.userSelect = "none";
  }

  /** @param {HTMLElement} element */
  enableUserSelect(element) {
    element.style.userSelect = "";
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
