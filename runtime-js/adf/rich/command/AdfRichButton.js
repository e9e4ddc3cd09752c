/** A button that sends an action event or leads to a destination. */
var AdfRichButton = AdfUIComponents.createComponentClass("AdfRichButton", {
  componentType: "oracle.adf.RichButton",
  superclass: AdfUICommand,
  propertyKeys: [...AdfDhtmlCommandPeer.TOGGLE_KEYS, "destination", "targetFrame"],
});

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichButton", "AdfDhtmlCommandPeer");
