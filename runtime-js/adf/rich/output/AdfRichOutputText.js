/** A piece of text. */
var AdfRichOutputText = AdfUIComponents.createComponentClass("AdfRichOutputText", {
  componentType: "oracle.adf.RichOutputText",
  superclass: AdfUIOutput,
  propertyKeys: [
    ...AdfUIComponents.__STYLE_KEYS,
    "description",
    { name: "escape", default: true },
    { name: "noWrap", default: false },
    { name: "truncateAt", default: 0 },
  ],
});
