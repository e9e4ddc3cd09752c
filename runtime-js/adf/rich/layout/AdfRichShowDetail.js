/** Content that a toggle shows and hides. */
var AdfRichShowDetail = AdfUIComponents.createComponentClass("AdfRichShowDetail", {
  componentType: "oracle.adf.RichShowDetail",
  superclass: AdfUIShowDetail,
  propertyKeys: [
    ...AdfUIComponents.__STYLE_KEYS,
    "disclosedText",
    "undisclosedText",
    "persist",
    "dontPersist",
    { name: "contentDelivery", default: "lazyUncached" },
    { name: "disclosedTransient", secured: false },
    { name: "handleDisclosure", default: "server" },
  ],
});
