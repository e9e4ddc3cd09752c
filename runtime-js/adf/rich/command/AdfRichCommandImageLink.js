/** A link with an icon, which sends an action event. */
var AdfRichCommandImageLink = AdfUIComponents.createComponentClass("AdfRichCommandImageLink", {
  componentType: "oracle.adf.RichCommandImageLink",
  superclass: AdfUICommand,
  propertyKeys: AdfDhtmlCommandPeer.STATE_ICON_KEYS,
});

AdfPage.PAGE.getLookAndFeel().registerPeerConstructor("oracle.adf.RichCommandImageLink", "AdfDhtmlCommandPeer");
