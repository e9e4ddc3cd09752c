/** A form, whose fields go to the server with every event from inside it. */
var AdfRichForm = AdfUIComponents.createComponentClass("AdfRichForm", {
  componentType: "oracle.adf.RichForm",
  superclass: AdfUIForm,
  propertyKeys: [
    ...AdfUIComponents.__STYLE_KEYS,
    "defaultCommand",
    { name: "usesUpload", default: false, secured: true },
  ],
});
