/** A button that sends an action event. */
var AdfRichCommandButton = AdfUIComponents.createComponentClass("AdfRichCommandButton", {
  componentType: "oracle.adf.RichCommandButton",
  superclass: AdfUICommand,
  propertyKeys: AdfDhtmlCommandPeer.ICON_KEYS,
});

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichCommandButton", "AdfDhtmlCommandPeer");
