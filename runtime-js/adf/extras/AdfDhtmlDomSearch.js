/** @typedef {(element: HTMLElement, context?: any) => number} AdfElementFilter */
/** @typedef {(element: HTMLElement, context?: any) => boolean} AdfElementMatch */

/** Ways to find elements. A filter answers with a `FILTER_` constant, and a match function with a boolean. */
var AdfDhtmlDomSearch = class extends AdfDomUtils {
  static FILTER_ACCEPT = NodeFilter.FILTER_ACCEPT;
  /** Neither this element nor any inside it. */
  static FILTER_REJECT = NodeFilter.FILTER_REJECT;
  /** Not this element, but perhaps one inside it. */
  static FILTER_SKIP = NodeFilter.FILTER_SKIP;

  /** How a walk has come to an element: from its parent, from a sibling or, having finished with it, from a child. */
  static TRAVERSE_DIRECTION_DOWN = 0;
  static TRAVERSE_DIRECTION_PARALLEL = 1;
  static TRAVERSE_DIRECTION_UP = 2;

  /**
   * @param {Element | null | undefined} root
   * @param {Element} start
   * @param {AdfElementFilter} filter
   * @param {unknown} context
   */
  static _walker(root, start, filter, context) {
    const verdict = (/** @type {Node} */ node) => filter(/** @type {HTMLElement} */ (node), context);
    const walker = document.createTreeWalker(root ?? document.documentElement, NodeFilter.SHOW_ELEMENT, verdict);
    walker.currentNode = start;
    return walker;
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} isExclusive
   * @param {AdfElementFilter} filter
   * @param {unknown} [context]
   * @returns {HTMLElement | null}
   */
  static getFirstFilteredElement(element, isExclusive, filter, context) {
    const verdict = isExclusive ? NodeFilter.FILTER_SKIP : filter(element, context);
    if (verdict !== NodeFilter.FILTER_SKIP) return verdict === NodeFilter.FILTER_ACCEPT ? element : null;
    return /** @type {HTMLElement | null} */ (AdfDhtmlDomSearch._walker(element, element, filter, context).nextNode());
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} isExclusive
   * @param {AdfElementFilter} filter
   * @param {unknown} [context]
   * @returns {HTMLElement | null}
   */
  static getLastFilteredElement(element, isExclusive, filter, context) {
    const verdict = isExclusive ? NodeFilter.FILTER_SKIP : filter(element, context);
    if (verdict === NodeFilter.FILTER_REJECT) return null;
    const walker = AdfDhtmlDomSearch._walker(element, element, filter, context);
    while (walker.lastChild());
    const found = walker.currentNode !== element || verdict === NodeFilter.FILTER_ACCEPT;
    return found ? /** @type {HTMLElement} */ (walker.currentNode) : null;
  }

  /**
   * @param {HTMLElement} element
   * @param {Element | null | undefined} root
   * @param {boolean} isExclusive Whether to pass over what is inside the element.
   * @param {AdfElementFilter} filter
   * @param {unknown} [context]
   * @returns {HTMLElement | null}
   */
  static getNextFilteredElement(element, root, isExclusive, filter, context) {
    /** @type {AdfElementFilter} */
    const outside = (each) =>
      isExclusive && element.contains(each) ? NodeFilter.FILTER_REJECT : filter(each, context);
    return /** @type {HTMLElement | null} */ (AdfDhtmlDomSearch._walker(root, element, outside, context).nextNode());
  }

  /**
   * @param {HTMLElement} element
   * @param {Element | null | undefined} root
   * @param {AdfElementFilter} filter
   * @param {unknown} [context]
   * @returns {HTMLElement | null}
   */
  static getPreviousFilteredElement(element, root, filter, context) {
    return /** @type {HTMLElement | null} */ (AdfDhtmlDomSearch._walker(root, element, filter, context).previousNode());
  }

  /**
   * @param {HTMLElement} element
   * @param {Element} root
   * @param {number} direction
   * @param {AdfElementFilter} filter
   * @param {unknown} [context]
   */
  static depthFirstFilter(element, root, direction, filter, context) {
    const { TRAVERSE_DIRECTION_UP, getFirstFilteredElement, getNextFilteredElement } = AdfDhtmlDomSearch;
    const inside =
      direction === TRAVERSE_DIRECTION_UP ? null : getFirstFilteredElement(element, false, filter, context);
    return inside ?? getNextFilteredElement(element, root, true, filter, context);
  }

  /**
   * @param {HTMLElement} element
   * @param {Element} root
   * @param {number} direction
   * @param {AdfElementFilter} filter
   * @param {unknown} [context]
   */
  static reverseDepthFirstFilter(element, root, direction, filter, context) {
    const { TRAVERSE_DIRECTION_UP, getLastFilteredElement, getPreviousFilteredElement } = AdfDhtmlDomSearch;
    const own = filter(element, context) === NodeFilter.FILTER_ACCEPT ? element : null;
    const inside = direction === TRAVERSE_DIRECTION_UP ? own : getLastFilteredElement(element, false, filter, context);
    return inside ?? getPreviousFilteredElement(element, root, filter, context);
  }

  /**
   * @param {AdfElementMatch} matches
   * @returns {AdfElementFilter}
   */
  static __asFilter(matches) {
    return (element, context) => (matches(element, context) ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP);
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} isExclusive
   * @param {AdfElementMatch} matches
   * @param {unknown} [context]
   */
  static getFirstElementMatch(element, isExclusive, matches, context) {
    return AdfDhtmlDomSearch.getFirstFilteredElement(
      element,
      isExclusive,
      AdfDhtmlDomSearch.__asFilter(matches),
      context,
    );
  }

  /**
   * @param {HTMLElement} element
   * @param {boolean} isExclusive
   * @param {AdfElementMatch} matches
   * @param {unknown} [context]
   */
  static getLastElementMatch(element, isExclusive, matches, context) {
    return AdfDhtmlDomSearch.getLastFilteredElement(
      element,
      isExclusive,
      AdfDhtmlDomSearch.__asFilter(matches),
      context,
    );
  }

  /**
   * @param {HTMLElement} element
   * @param {Element | null | undefined} root
   * @param {boolean} isExclusive
   * @param {AdfElementMatch} matches
   * @param {unknown} [context]
   */
  static getNextElementMatch(element, root, isExclusive, matches, context) {
    return AdfDhtmlDomSearch.getNextFilteredElement(
      element,
      root,
      isExclusive,
      AdfDhtmlDomSearch.__asFilter(matches),
      context,
    );
  }

  /**
   * @param {HTMLElement} element
   * @param {Element | null | undefined} root
   * @param {AdfElementMatch} matches
   * @param {unknown} [context]
   */
  static getPreviousElementMatch(element, root, matches, context) {
    return AdfDhtmlDomSearch.getPreviousFilteredElement(element, root, AdfDhtmlDomSearch.__asFilter(matches), context);
  }

  // By tag, attribute and position

  /**
   * @param {Element} parent
   * @param {string} tagName
   * @param {number} index
   */
  static getDescendentElement(parent, tagName, index) {
    return parent.getElementsByTagName(tagName).item(index);
  }

  static getFirstElementByTagName = this.getFirstDescendentElement;

  /**
   * Looks at all descendants, and gives null if none fits.
   *
   * @param {Element} parent
   * @param {string} name
   * @param {unknown} value
   * @param {string} [tagName]
   */
  static getChildElementsByAttributeValue(parent, name, value, tagName = "*") {
    const found = [...parent.getElementsByTagName(tagName)].filter((each) => each.getAttribute(name) === String(value));
    return found.length ? found : null;
  }

  /**
   * @param {Element} parent
   * @param {string} name
   * @param {unknown} value
   * @param {string} [tagName]
   */
  static getChildElementByAttributeValue(parent, name, value, tagName) {
    return AdfDhtmlDomSearch.getChildElementsByAttributeValue(parent, name, value, tagName)?.[0] ?? null;
  }

  /**
   * @param {Element} parent
   * @param {Record<string, unknown>} attributes
   * @param {string} [tagName]
   */
  static getChildElementByValueMap(parent, attributes, tagName = "*") {
    const wanted = Object.entries(attributes);
    const candidates = [...parent.getElementsByTagName(tagName)];
    return (
      candidates.find((each) => wanted.every(([name, value]) => each.getAttribute(name) === String(value))) ?? null
    );
  }

  /**
   * @param {Element} parent
   * @param {string} tagName
   * @param {number} position Among the children with that tag, from 0.
   */
  static getChildElementByPosition(parent, tagName, position) {
    return [...parent.children].filter((child) => child.localName === tagName.toLowerCase())[position] ?? null;
  }

  /** @param {Element} element */
  static getElementPosition(element) {
    return [...(element.parentElement?.children ?? [element])]
      .filter((each) => each.localName === element.localName)
      .indexOf(element);
  }

  /**
   * @param {Node} parent
   * @param {number} nodeType
   */
  static getFirstChildNodeByType(parent, nodeType) {
    return [...parent.childNodes].find((node) => node.nodeType === nodeType) ?? null;
  }

  /** @param {Element} parent */
  static _displayedChildren(parent) {
    return [...parent.children].filter((child) => getComputedStyle(child).display !== "none");
  }

  /** @param {Element} parent */
  static getOnlyChildElement(parent) {
    const children = AdfDhtmlDomSearch._displayedChildren(parent);
    return children.length === 1 ? children[0] : null;
  }

  /** @param {Element} parent */
  static getNonWhitespaceChildCount(parent) {
    const texts = [...parent.childNodes].filter((node) => node instanceof Text && node.data.trim());
    return texts.length + AdfDhtmlDomSearch._displayedChildren(parent).length;
  }

  /**
   * @param {Element} root
   * @param {Element} start
   * @param {string} attribute
   */
  static getParentWithAttr(root, start, attribute) {
    const found = start.closest(`[${CSS.escape(attribute)}]`);
    return root.contains(found) ? found : null;
  }

  /**
   * @param {Node} node
   * @returns {number} 0 for `<html>`.
   */
  static getElementDepth(node) {
    const parent = AdfDomUtils._parentElementOf(node);
    return parent ? AdfDhtmlDomSearch.getElementDepth(parent) + 1 : 0;
  }

  /**
   * The steps from one to the other, by way of their common ancestor.
   *
   * @param {Node} first
   * @param {Node} second
   */
  static getNodeDistance(first, second) {
    const ancestor = AdfDomUtils.getCommonAncestor(first, second);
    const depth = AdfDhtmlDomSearch.getElementDepth;
    return ancestor ? depth(first) + depth(second) - 2 * depth(ancestor) : Infinity;
  }

  /**
   * @param {Element} root
   * @param {number} pageX
   * @param {number} pageY
   * @param {boolean} [closestMatch] Whether to give the nearest child if nothing inside the root is there.
   * @param {Element[] | null} [ignored]
   */
  static getElementAtPoint(root, pageX, pageY, closestMatch, ignored) {
    const [x, y] = [pageX - scrollX, pageY - scrollY];
    const counts = (/** @type {Element} */ element) => !ignored?.some((each) => each.contains(element));
    const hit = document.elementsFromPoint(x, y).find((each) => root.contains(each) && counts(each)) ?? null;
    if (!closestMatch || (hit && hit !== root)) return hit;
    /** @param {Element} element */
    const distance = (element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      return Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));
    };
    const children = AdfDhtmlDomSearch._displayedChildren(root).filter(counts);
    return children.sort((a, b) => distance(a) - distance(b))[0] ?? hit;
  }

  // Forms

  /**
   * @param {Element} parent
   * @param {boolean} [includeDisabled]
   * @param {string[] | null} [extraTags]
   */
  static getInputElementsInNode(parent, includeDisabled, extraTags) {
    const controls = [...parent.querySelectorAll(["input", "select", "textarea", ...(extraTags ?? [])].join())];
    return controls.filter((control) => includeDisabled || !control.matches(":disabled"));
  }

  /**
   * @param {HTMLFormElement} form
   * @param {string} name
   */
  static getFormElementValue(form, name) {
    return new FormData(form).get(name);
  }

  /** @param {HTMLFormElement} form */
  static isMultiPartForm(form) {
    return form.getAttribute("enctype")?.toLowerCase() === "multipart/form-data";
  }

  /**
   * The form, if a file has been chosen in it.
   *
   * @param {HTMLFormElement} form
   */
  static getInputFileForm(form) {
    return [...form.querySelectorAll("input")].some((input) => input.files?.length) ? form : null;
  }

  static {
    AdfObject.__extendSuperclass(this);
  }
};
