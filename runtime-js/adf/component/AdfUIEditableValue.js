/** An input. It turns what the user submits into a value, or into messages that say why not. */
var AdfUIEditableValue = class extends AdfUIValue {
  static {
    AdfUIComponents.__describe(this, {
      componentType: "org.apache.myfaces.trinidad.EditableValue",
      propertyKeys: [
        // The form's fields carry the value to the server.
        { name: "value", disconnected: true },
        { name: "submittedValue", secured: true, disconnected: true },
        { name: "localValueSet", default: false, secured: true, disconnected: true },
        { name: "valid", default: true, secured: true, disconnected: true },
        { name: "immediate", default: false, secured: true },
        { name: "required", default: false, secured: true },
        { name: "requiredMessageDetail", secured: true },
        { name: "validators", secured: true },
        { name: "protectionKey", secured: true },
      ],
    });
  }

  /** @returns {TrValidator[]} */
  getValidators() {
    return this.getProperty("validators") ?? [];
  }

  /** @param {TrValidator} validator */
  addValidator(validator) {
    this.initializeProperty("validators", [...this.getValidators(), validator]);
  }

  /**
   * Also replaces whatever the user has typed, and its messages.
   *
   * @param {unknown} value
   */
  setValue(value) {
    this.setProperty("value", value);
    this.__revertTo(this.getProperty("value"));
  }

  /** Empties the input, without an event. */
  resetValue() {
    this.__revertTo(null);
    this.initializeProperty("localValueSet", false);
  }

  /** @param {unknown} value Stored and shown as valid, without an event. */
  __revertTo(value) {
    this.initializeProperty("value", value);
    this.__noteConversion(false);
    this.initializeProperty("submittedValue", undefined);
    this.initializeProperty("valid", true);
    this.__callPeer((peer) => peer.__showValue?.(value));
    AdfPage.PAGE.clearMessages(this.getClientId());
  }

  /**
   * Converts, checks that a required value is there, and runs every validator. A value that passes becomes the
   * component's.
   *
   * @param {unknown} [submittedValue] By default, what the field holds.
   * @returns {boolean} Whether it passed.
   */
  validate(submittedValue = this.getProperty("submittedValue")) {
    if (submittedValue == null) return this.getProperty("valid");
    AdfPage.PAGE.clearMessages(this.getClientId());
    this.initializeProperty("valid", true);

    let value;
    this._catchMessage(() => (value = this.GetConvertedValue(submittedValue)));
    // Undefined comes from a converter that has no client side, and leaves the text for the server to judge.
    this.__noteConversion(value === undefined && this.getProperty("valid"));
    if (value === undefined) return this.getProperty("valid");
    this.ValidateValue(value);
    if (!this.getProperty("valid")) return false;

    this.initializeProperty("submittedValue", undefined);
    this.setProperty("value", value);
    // The same value may have been typed in another form. A listener may also have set another one.
    this.__callPeer((peer) => peer.__showValue?.(this.getProperty("value")));
    return true;
  }

  /**
   * @param {unknown} submittedValue
   * @returns {unknown}
   */
  GetConvertedValue(submittedValue) {
    if (typeof submittedValue !== "string") return submittedValue;
    // Parsing text that we formatted would lose what the format leaves out, such as a date's time.
    if (this.__hasOwnValue("value") && submittedValue === this.__format(this.getProperty("value"))) {
      return this.getProperty("value");
    }
    if (!this.getProperty("converter")) return submittedValue;
    return submittedValue === "" ? null : this.getProperty("converter").getAsObject(submittedValue, this.__getLabel());
  }

  /** @param {unknown} value */
  ValidateValue(value) {
    if (!this.IsEmpty(value)) {
      for (const validator of this.getValidators()) {
        this._catchMessage(() => validator.validate(value, this.__getLabel(), this.getProperty("converter")));
      }
    } else if (this.getProperty("required")) {
      const pattern = this.getProperty("requiredMessageDetail") ?? this.__getRequiredDetail();
      const detail = TrFastMessageFormatUtils.format(pattern, this.__getLabel());
      this._reject(new AdfFacesMessage(AdfFacesMessage.TYPE_ERROR, "A value is required.", detail));
    }
  }

  __getRequiredDetail() {
    return "Enter a value.";
  }

  /** @param {unknown} value */
  IsEmpty(value) {
    if (typeof value === "string") return value.trim() === "";
    return value == null || (Array.isArray(value) && value.length === 0);
  }

  /**
   * @param {string} name
   * @param {unknown} oldValue
   * @param {unknown} newValue
   */
  DeliverDerivedPropertyEvents(name, oldValue, newValue) {
    if (name !== "value") return;
    this.initializeProperty("localValueSet", true);
    AdfValueChangeEvent.queue(this, oldValue, newValue, this.getProperty("autoSubmit"));
  }

  /** @param {() => unknown} step Whose converter or validator exception becomes a message. Any other is a bug. */
  _catchMessage(step) {
    try {
      step();
    } catch (/** @type {any} */ error) {
      if (!error?.getFacesMessage) throw error;
      // The exception makes it an error, though a TrFacesMessage's severity is "information" unless one is given.
      const message = error.getFacesMessage();
      const type = Math.max(AdfFacesMessage.getTypeFromMessage(message), AdfFacesMessage.TYPE_ERROR);
      this._reject(new AdfFacesMessage(type, message.getSummary(), message.getDetail()));
    }
  }

  /** @param {AdfFacesMessage} message */
  _reject(message) {
    this.initializeProperty("valid", false);
    AdfPage.PAGE.addMessage(this.getClientId(), message);
  }
};
