/** The page's outermost component. It has the title and sends the "load" event. */
var AdfRichDocument = AdfUIComponents.createComponentClass("AdfRichDocument", {
  componentType: "oracle.adf.RichDocument",
  superclass: AdfUIDocument,
  propertyKeys: [
    ...AdfUIComponents.__STYLE_KEYS,
    "title",
    "theme",
    { name: "maximized", default: true },
    { name: "stateSaving", default: "default" },
    { name: "uncommittedDataWarning", default: "off" },
    { name: "smallIconSource", secured: true },
    { name: "largeIconSource", secured: true },
    { name: "initialFocusId", secured: true },
    { name: "failedConnectionText", secured: true },
  ],
});
