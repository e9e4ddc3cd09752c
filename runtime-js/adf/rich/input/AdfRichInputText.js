/** A field for text, of one line or several. */
var AdfRichInputText = AdfUIComponents.createComponentClass("AdfRichInputText", {
  componentType: "oracle.adf.RichInputText",
  superclass: AdfUIInput,
  propertyKeys: [
    ...AdfDhtmlEditableValuePeer.PROPERTY_KEYS,
    "placeholder",
    "wrap",
    "characterCountBy",
    { name: "maximumLength", type: "Number" },
    { name: "columns", type: "Number" },
    { name: "rows", default: 1 },
    { name: "autoComplete", default: "off" },
    { name: "autoTab", default: false },
    { name: "dimensionsFrom", default: "content" },
    { name: "editable", default: "inherit" },
    { name: "spellCheck", default: "default" },
    { name: "usage", default: "auto" },
    { name: "secret", default: false, secured: true },
  ],
});
