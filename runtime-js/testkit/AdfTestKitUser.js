/** Sends the DOM events that a user's actions would, and refuses what a user could not do. */
var AdfTestKitUser = class {
  /** @type {Record<number, string>} The DOM's names, where they differ from the character. */
  static #KEYS = {
    8: "Backspace",
    9: "Tab",
    13: "Enter",
    27: "Escape",
    33: "PageUp",
    34: "PageDown",
    35: "End",
    36: "Home",
    37: "ArrowLeft",
    38: "ArrowUp",
    39: "ArrowRight",
    40: "ArrowDown",
    45: "Insert",
    46: "Delete",
  };

  /** @type {Record<string, number>} The codes of the keys for punctuation, on an American keyboard. */
  static #CODES = Object.fromEntries(
    Object.entries({
      ")": 48,
      "!": 49,
      "@": 50,
      "#": 51,
      $: 52,
      "%": 53,
      "^": 54,
      "&": 55,
      "*": 56,
      "(": 57,
      ";:": 186,
      "=+": 187,
      ",<": 188,
      "-_": 189,
      ".>": 190,
      "/?": 191,
      "`~": 192,
      "[{": 219,
      "\\|": 220,
      "]}": 221,
      "'\"": 222,
    }).flatMap(([characters, code]) => [...characters].map((character) => [character, code])),
  );

  /** @param {HTMLElement} element */
  static #reach(element) {
    const modals = [...document.querySelectorAll("dialog:modal")];
    const blocked =
      modals.some((each) => each.matches(".af-glass-pane")) ||
      (modals.length > 0 && !modals.some((each) => each.contains(element)));
    const disabled =
      element.matches(':disabled, [aria-disabled="true"]') ||
      AdfRichUIPeer.getFirstAncestorComponent(element)?.getProperty("disabled");
    const obstacle = !AdfDomUtils.isInVisibleSubtree(element)
      ? "not showing"
      : disabled
        ? "disabled"
        : blocked && "behind a modal dialog or the glass pane";
    if (obstacle)
      throw new Error(`A user can't reach "${element.closest("[id]")?.getAttribute("id")}": it is ${obstacle}.`);
  }

  /**
   * @param {HTMLElement} element
   * @param {string} type
   * @param {object} [init]
   * @returns {boolean} Whether no one has canceled it.
   */
  static mouse(element, type, init) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const where = { clientX: left + width / 2, clientY: top + height / 2, button: type === "contextmenu" ? 2 : 0 };
    const EventClass = type.startsWith("pointer") ? PointerEvent : MouseEvent;
    return element.dispatchEvent(
      new EventClass(type, { bubbles: true, cancelable: true, view: window, ...where, ...init }),
    );
  }

  /**
   * @param {HTMLElement} element
   * @param {string} type
   * @param {object} [init]
   */
  static key(element, type, init) {
    return element.dispatchEvent(new KeyboardEvent(type, { bubbles: true, cancelable: true, view: window, ...init }));
  }

  /** @param {HTMLElement} element */
  static click(element) {
    this.#reach(element);
    this.mouse(element, "pointerdown");
    if (this.mouse(element, "mousedown", { buttons: 1 })) element.focus();
    for (const type of ["pointerup", "mouseup", "click"]) this.mouse(element, type);
  }

  /**
   * @param {HTMLElement} element
   * @param {AdfKeyStroke} keyStroke
   */
  static press(element, keyStroke) {
    this.#reach(element);
    element.focus();
    const keyCode = keyStroke.getKeyCode() ?? 0;
    const [shiftKey, ctrlKey, metaKey, altKey] = [1, 2, 4, 8].map((mask) => Boolean(keyStroke.getModifiers() & mask));
    const character = String.fromCharCode(keyCode)[shiftKey ? "toUpperCase" : "toLowerCase"]();
    const key = this.#KEYS[keyCode] ?? (keyCode >= 112 && keyCode <= 123 ? `F${keyCode - 111}` : character);
    const typed = this.#stroke(element, { key, keyCode, shiftKey, ctrlKey, metaKey, altKey });
    if (typed && element.matches(key === "Enter" ? "button, a" : key === " " ? "button, [type=checkbox]" : ":not(*)"))
      element.click();
  }

  /**
   * @param {HTMLElement} element
   * @param {KeyboardEventInit & { key: string }} init
   * @param {() => void} [type] What the key does unless it is canceled.
   */
  static #stroke(element, init, type) {
    const charCode = init.key === "Enter" ? 13 : [...init.key].length === 1 ? init.key.codePointAt(0) : undefined;
    const hasKeyPress = charCode && !init.ctrlKey && !init.metaKey && !init.altKey;
    const passed =
      this.key(element, "keydown", init) &&
      (!hasKeyPress || this.key(element, "keypress", { ...init, keyCode: charCode, charCode }));
    if (passed) type?.();
    this.key(element, "keyup", init);
    return passed;
  }

  /**
   * @param {HTMLElement} element
   * @param {string} text
   * @returns {string} What is left of the text after the listeners have seen each key.
   */
  static type(element, text) {
    this.#reach(element);
    if (element.matches("[readonly]")) throw new Error(`A user can't type into "${element.id}": it is read-only.`);
    // A stand-in has no field of its own.
    const field = /** @type {HTMLInputElement} */ (
      element.matches("input, textarea") ? element : document.createElement("input")
    );
    const before = field.value;
    /** @param {string} value */
    const edit = (value) => {
      field.value = value;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    };
    element.focus();
    if (before) edit("");
    for (const character of text) {
      const key = character === "\n" ? "Enter" : character;
      const keyCode =
        this.#CODES[character] ?? (key === "Enter" ? 13 : /[a-z\d ]/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0);
      const fits = field.maxLength < 0 || field.value.length < field.maxLength;
      this.#stroke(
        element,
        { key, keyCode, shiftKey: /[A-Z~!@#$%^&*()_+{}|:"<>?]/.test(character) },
        () => fits && edit(field.value + character),
      );
    }
    if (field.value !== before) field.dispatchEvent(new Event("change", { bubbles: true }));
    element.blur();
    return field.value;
  }

  /**
   * @param {HTMLElement} control A list, a group of radio buttons or a slider.
   * @param {string} value
   */
  static choose(control, value) {
    const radio = [...control.querySelectorAll("input")].find((each) => each.value === value);
    if (radio) return this.click(radio);
    this.#reach(control);
    control.focus();
    Object.assign(control, { value });
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
  }
};
