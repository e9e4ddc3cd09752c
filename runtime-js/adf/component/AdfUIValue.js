/** A component that shows a value, through a converter if it has one. */
var AdfUIValue = class extends AdfUIComponent {
  static {
    AdfUIComponents.__describe(this, {
      componentType: "org.apache.myfaces.trinidad.Value",
      propertyKeys: ["value", { name: "converter", secured: true }],
    });
  }

  /** False once the converter has left the submitted text to the server. */
  isConvertible() {
    return !this.__leftToServer;
  }

  /** @param {boolean} leftToServer */
  __noteConversion(leftToServer) {
    this.__leftToServer = leftToServer;
  }

  /**
   * @param {unknown} value
   * @returns {string | undefined} Undefined when the converter leaves the formatting to the server.
   */
  __format(value) {
    if (value == null) return "";
    if (!this.getProperty("converter")) return String(value);
    const text = this.getProperty("converter").getAsString(value, this.__getLabel());
    return text === undefined ? undefined : String(text ?? "");
  }

  /** @returns {string} */
  __getLabel() {
    return this.getProperty("label") ?? "";
  }
};
