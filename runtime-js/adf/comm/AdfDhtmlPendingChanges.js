/** What the next request tells the server besides its events: changed properties, and components to redraw. */
var AdfDhtmlPendingChanges = class {
  /**
   * Each change is an object of its own, so that one made while a request is under way is not taken for sent.
   *
   * @type {Map<string, Map<string, { value: unknown, persist: boolean }>>}
   */
  #properties = new Map();
  /** @type {Map<string, object>} */
  #redraws = new Map();

  /**
   * @param {AdfUIComponent} component
   * @param {string} name
   * @param {unknown} value
   * @param {boolean} persist
   */
  addProperty(component, name, value, persist) {
    const changes = this.#properties.get(component.getClientId()) ?? new Map();
    this.#properties.set(component.getClientId(), changes.set(name, { value, persist }));
  }

  /** @param {AdfUIComponent} component */
  addRedraw(component) {
    this.#redraws.set(component.getClientId(), {});
  }

  /** @param {AdfUIComponent} component */
  forgetProperties(component) {
    this.#properties.delete(component.getClientId());
  }

  /** @param {AdfUIComponent} component */
  forget(component) {
    this.forgetProperties(component);
    this.#redraws.delete(component.getClientId());
  }

  /** The changes so far. They stay pending until `acknowledge` is called, so a failed request loses none. */
  snapshot() {
    const properties = [...this.#properties].map(([clientId, changes]) => ({ clientId, changes: new Map(changes) }));
    const redraws = new Map(this.#redraws);
    const deltas = properties.map(({ clientId, changes }) => `${clientId}={${this.#formatChanges(changes)}}`);
    return {
      deltas: `{${deltas.join(",")}}`,
      properties,
      redraws: [...redraws.keys()],
      acknowledge: () => {
        this.#dropSent(this.#redraws, redraws);
        for (const { clientId, changes } of properties) {
          const pending = this.#properties.get(clientId) ?? new Map();
          this.#dropSent(pending, changes);
          if (pending.size === 0) this.#properties.delete(clientId);
        }
      },
    };
  }

  /**
   * @param {Map<string, object>} pending
   * @param {Map<string, object>} sent
   */
  #dropSent(pending, sent) {
    for (const [key, change] of sent) if (pending.get(key) === change) pending.delete(key);
  }

  /** @param {Map<string, { value: unknown, persist: boolean }>} changes */
  #formatChanges(changes) {
    return [...changes]
      .map(([name, { value, persist }]) => `${name}${persist ? "|p" : ""}=${this.#formatValue(value)}`)
      .join(",");
  }

  /** @param {unknown} value */
  #formatValue(value) {
    if (value == null) return "";
    if (value instanceof Date) return String(value.getTime());
    const text = typeof value === "object" ? JSON.stringify(value) : String(value);
    return text.replace(/[\\{}=,]/g, "\\$&");
  }
};
