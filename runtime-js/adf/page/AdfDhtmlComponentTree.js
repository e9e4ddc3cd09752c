/**
 * The components of the page. The tree is sparse and is not stored: a component's place in it is its element's place
 * in the DOM, and its naming containers are the parts of its client id.
 */
var AdfDhtmlComponentTree = class {
  /** @type {Map<string, AdfUIComponent>} */
  #components = new Map();
  /**
   * Those whose markup is being replaced, with their old elements, until their fate is known.
   *
   * @type {Map<string, { component: AdfUIComponent, element: Element | null }>}
   */
  #detached = new Map();
  #onDetach;

  /** @param {(component: AdfUIComponent) => void} onDetach Drops whatever else the page holds for a component. */
  constructor(onDetach) {
    this.#onDetach = onDetach;
  }

  /**
   * An id can't begin with a digit, so a part that does is a row number.
   *
   * @param {string} clientId
   */
  static toAbsoluteId(clientId) {
    return clientId.replace(/:\d+(?=:)/g, "");
  }

  /** @param {string} clientId */
  static toLocator(clientId) {
    return clientId.replace(/:(\d+)(?=:)/g, "[$1]");
  }

  /** @param {string} locator */
  static pathOfLocator(locator) {
    return locator.replace(/\[(\d+)]/g, ":$1");
  }

  all() {
    return [...this.#components.values()];
  }

  /** @param {AdfUIComponent[]} components */
  add(components) {
    const placed = components.filter((component) => {
      if (document.getElementById(component.getClientId())) return true;
      reportError(new Error(`${component.getTypeName()} needs an element with the id "${component.getClientId()}".`));
      return false;
    });
    // All are entered first, so that a peer finds the others in whatever order they were given.
    for (const component of placed) {
      this.#remove(component.getClientId());
      this.#components.set(component.getClientId(), component);
    }
    for (const component of placed) {
      if (this.#attach(component, () => component.__attachPeer())) this.#guard(() => component.AddNotify());
    }
  }

  /**
   * @param {AdfUIComponent} component
   * @param {() => void} attachPeer
   * @returns Whether it worked. A component that does not fit its markup is reported and left out.
   */
  #attach(component, attachPeer) {
    if (this.#guard(attachPeer)) return true;
    this.#remove(component.getClientId());
    return false;
  }

  /** @param {() => void} step One component's fault must not keep the others from joining or leaving. */
  #guard(step) {
    try {
      step();
      return true;
    } catch (error) {
      reportError(error);
      return false;
    }
  }

  /** @param {string} clientId */
  #remove(clientId) {
    const attached = this.#components.get(clientId);
    if (attached) this.#detach(attached);
    const detached = this.#detached.get(clientId);
    this.#detached.delete(clientId);
    if (detached) this.#guard(() => detached.component.__die());
  }

  /** @param {AdfUIComponent} component */
  #detach(component) {
    this.#onDetach(component);
    this.#guard(() => component.__detachPeer());
    this.#components.delete(component.getClientId());
    this.#detached.set(component.getClientId(), {
      component,
      element: document.getElementById(component.getClientId()),
    });
  }

  /** @param {Element} element */
  removeWithin(element) {
    for (const component of this.within(element).reverse()) this.#remove(component.getClientId());
  }

  /**
   * Swaps markup. `settle` must follow.
   *
   * @param {Element} element
   * @param {Element} replacement
   * @returns {HTMLElement | null} What had the focus, if that has gone.
   */
  replace(element, replacement) {
    for (const component of this.within(element).reverse()) this.#detach(component);
    // Asked only now, since a popup that has just closed has given the focus back.
    const focused = AdfFocusUtils.containsFocus(element) ? /** @type {HTMLElement} */ (document.activeElement) : null;
    // Removing a focused element sends events, whose listeners could move it in the middle of being replaced.
    focused?.blur();
    element.replaceWith(replacement);
    for (let ancestor = this.componentAround(replacement); ancestor; ancestor = ancestor.getParent()) {
      const component = ancestor;
      this.#guard(() => component.getPeer()?.domReplaceNotify(component, replacement));
    }
    return focused;
  }

  /** Of the detached components that were not declared anew, those whose element has come back get a new peer. */
  settle() {
    for (const clientId of [...this.#detached.keys()].reverse()) this.#settleOne(clientId);
  }

  /** @param {string} clientId */
  #settleOne(clientId) {
    const { component, element: oldElement } = this.#detached.get(clientId) ?? {};
    const element = component && document.getElementById(clientId);
    if (!component || element === oldElement) return;
    if (!element) return this.#remove(clientId);
    this.#detached.delete(clientId);
    this.#components.set(clientId, component);
    this.#attach(component, () => component.__reattachPeer());
  }

  /** @param {string} clientId */
  get(clientId) {
    // A reply's script may ask for a component before the reply is over.
    this.#settleOne(clientId);
    return this.#components.get(clientId);
  }

  /** @param {Element} element */
  componentOf(element) {
    // A form's `id` property is its field named "id", if it has one.
    return this.#components.get(element.getAttribute("id") ?? "");
  }

  /** @param {EventTarget | null} node */
  componentAround(node) {
    const start = node instanceof Node && AdfDomUtils.getElement(node);
    for (let element = start; element; element = AdfDomUtils._parentElementOf(element)) {
      const component = this.componentOf(element);
      if (component) return component;
    }
    return null;
  }

  /** @param {Element} element The result has its own component too, and is in document order. */
  within(element) {
    return [element, ...element.querySelectorAll("[id]")].flatMap((each) => this.componentOf(each) ?? []);
  }

  /**
   * @param {Element} parent
   * @param {(component: AdfUIComponent) => unknown} callback
   * @param {boolean} [ignoreHidden]
   * @returns {number}
   */
  visit(parent, callback, ignoreHidden) {
    const [CONTINUE, SKIP_CHILDREN, STOP] = [0, 1, 2];
    for (const element of [...parent.querySelectorAll(":scope > *")]) {
      if (ignoreHidden && getComputedStyle(element).display === "none") continue;
      const component = this.componentOf(element);
      const verdict = component ? Number(callback(component)) : CONTINUE;
      if (verdict === STOP) return STOP;
      if (verdict !== SKIP_CHILDREN && this.visit(element, callback, ignoreHidden) === STOP) return STOP;
    }
    return CONTINUE;
  }

  /**
   * @param {string} path Ids joined by colons. Without its row number, a stamped component is found in its first row.
   * @param {string} [scope] The start of the client id: empty, or ending with a colon.
   */
  findByPath(path, scope = "") {
    const exact = this.get(scope + path);
    // A path that names a row must not be answered from another.
    if (exact || path !== AdfDhtmlComponentTree.toAbsoluteId(path)) return exact;
    const absoluteId = AdfDhtmlComponentTree.toAbsoluteId(scope + path);
    const clientId = [...this.#components.keys(), ...this.#detached.keys()].find(
      (id) => id.startsWith(scope) && AdfDhtmlComponentTree.toAbsoluteId(id) === absoluteId,
    );
    return clientId ? this.get(clientId) : undefined;
  }

  /**
   * @param {AdfUIComponent} origin
   * @param {string} expression
   * @param {boolean} tryDeprecated
   */
  search(origin, expression, tryDeprecated) {
    const path = expression.replace(/^:+/, "");
    const colons = expression.length - path.length;
    if (colons === 1) return this.findByPath(path);

    // Each naming container with its row number, if any, outermost first.
    const containers = [...`${origin.getClientId()}:`.matchAll(/[^:]+:(?:\d+:)*/g)].map(([container]) => container);
    const isContainer = /** @type {typeof AdfUIComponent} */ (origin.constructor).__namingContainer;
    const depth = containers.length - (isContainer ? 0 : 1) - Math.max(colons - 1, 0);
    /** @param {number} at */
    const findAt = (at) => (at < 0 ? undefined : this.findByPath(path, containers.slice(0, at).join("")));

    const found = findAt(depth);
    if (found || !tryDeprecated) return found;
    // Older pages leave out the colons that lead out of a naming container, or write two where none is needed.
    if (isContainer) return findAt(depth - 1);
    return colons === 2 ? findAt(depth + 1) : undefined;
  }
};
