/**
 * What the built-in peers share. Their pages may be written by hand, so they make the markup agree with the
 * properties that a component is declared with, and not only with later changes.
 */
var AdfDhtmlBuiltInPeer = class extends AdfRichUIPeer {
  /** @param {AdfUIComponent} component */
  initialize(component) {
    super.initialize(component);
    this.__whileBound(component, () => {
      for (const name in component.__keys()) {
        if (!component.__hasOwnValue(name)) continue;
        AdfDhtmlPeerHooks.propertyChange.call(this, name, component, this.getDomElement(), component.getProperty(name));
      }
    });
  }

  /**
   * An element that the component's markup must have.
   *
   * @param {string} subId
   * @returns {any}
   */
  __part(subId) {
    const part = this.GetSubIdDomElement(subId);
    if (part) return part;
    const id = AdfRichUIPeer.createSubId(this.getComponent().getClientId(), subId);
    throw new Error(`${this.getComponent().getTypeName()} needs an element with the id "${id}".`);
  }

  /**
   * An element that is added to the markup unless it is there.
   *
   * @param {string} subId
   * @param {keyof HTMLElementTagNameMap} tagName
   * @param {object} properties
   * @returns {HTMLElement}
   */
  __ensurePart(subId, tagName, properties) {
    const id = AdfRichUIPeer.createSubId(this.getComponent().getClientId(), subId);
    return (
      this.GetSubIdDomElement(subId) ??
      this.getDomElement().appendChild(AdfDomUtils.__create(tagName, { id, ...properties }))
    );
  }

  /**
   * @param {Element} element
   * @param {string} attribute
   * @param {string | null} [path] As for `getResourceURL`. Without one, the attribute is removed.
   */
  __showUrl(element, attribute, path) {
    AdfDomUtils.__setAttribute(element, attribute, path ? AdfPage.PAGE.getResourceURL(path) : null);
  }
};
