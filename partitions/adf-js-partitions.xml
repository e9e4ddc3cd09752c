<?xml version="1.0" encoding="utf-8"?>
<partitions xmlns="http://xmlns.oracle.com/adf/faces/partition">

  <partition>
    <partition-name>boot</partition-name>
    <feature>AdfBootstrap</feature>
  </partition>

  <!-- What nearly every page has, and every base class, since custom components often extend one without declaring it. -->
  <partition>
    <partition-name>core</partition-name>
    <feature>AdfCore</feature>
    <feature>AdfUIObject</feature>
    <feature>AdfUIPanel</feature>
    <feature>AdfUIDocument</feature>
    <feature>AdfUIForm</feature>
    <feature>AdfUISubform</feature>
    <feature>AdfUIMessage</feature>
    <feature>AdfUIPopup</feature>
    <feature>AdfUIValue</feature>
    <feature>AdfUIEditableValue</feature>
    <feature>AdfUICommand</feature>
    <feature>AdfUIOutput</feature>
    <feature>AdfUIInput</feature>
    <feature>AdfUISelectBoolean</feature>
    <feature>AdfUISelectInput</feature>
    <feature>AdfSelectItem</feature>
    <feature>AdfUISelectOne</feature>
    <feature>AdfUISelectMany</feature>
    <feature>AdfUISelectOrder</feature>
    <feature>AdfUIChoose</feature>
    <feature>AdfUICollection</feature>
    <feature>AdfUIDialog</feature>
    <feature>AdfUIGo</feature>
    <feature>AdfUIPoll</feature>
    <feature>AdfUIProgress</feature>
    <feature>AdfUIReset</feature>
    <feature>AdfUIShowDetail</feature>
    <feature>AdfUIShowMany</feature>
    <feature>AdfUIShowOne</feature>
    <feature>AdfUIIterator</feature>
    <feature>AdfRichDocument</feature>
    <feature>AdfRichSubform</feature>
    <feature>AdfRichForm</feature>
    <feature>AdfRichCommandButton</feature>
    <feature>AdfRichCommandLink</feature>
    <feature>AdfRichButton</feature>
    <feature>AdfRichLink</feature>
    <feature>AdfRichCommandToolbarButton</feature>
    <feature>AdfRichCommandImageLink</feature>
    <feature>AdfRichImage</feature>
    <feature>AdfRichOutputText</feature>
    <feature>AdfRichMessage</feature>
    <feature>AdfRichPanelGroupLayout</feature>
  </partition>

  <partition>
    <partition-name>input</partition-name>
    <feature>AdfRichInputText</feature>
    <feature>AdfRichSelectBooleanCheckbox</feature>
    <feature>AdfRichSelectOneChoice</feature>
    <feature>AdfRichSelectOneRadio</feature>
    <feature>AdfRichInputNumberSlider</feature>
  </partition>

  <partition>
    <partition-name>popup</partition-name>
    <feature>AdfRichPopup</feature>
    <feature>AdfRichPanelWindow</feature>
    <feature>AdfRichDialog</feature>
    <feature>AdfShowPopupBehavior</feature>
  </partition>

  <partition>
    <partition-name>detail</partition-name>
    <feature>AdfRichShowDetail</feature>
  </partition>

  <partition>
    <partition-name>poll</partition-name>
    <feature>AdfRichPoll</feature>
  </partition>

  <partition>
    <partition-name>validation</partition-name>
    <feature>AdfValidationMessages</feature>
    <feature>AdfLocaleSymbols</feature>
    <feature>AdfFormatPattern</feature>
    <feature>AdfPrimitiveConverters</feature>
    <feature>AdfValidators</feature>
  </partition>

  <partition>
    <partition-name>number</partition-name>
    <feature>AdfNumberConverter</feature>
  </partition>

  <partition>
    <partition-name>date</partition-name>
    <feature>AdfDateTimeConverter</feature>
    <feature>AdfDateValidators</feature>
  </partition>

  <partition>
    <partition-name>color</partition-name>
    <feature>AdfColorConverter</feature>
  </partition>

  <partition>
    <partition-name>extras</partition-name>
    <feature>AdfExtras</feature>
  </partition>

  <partition>
    <partition-name>testkit</partition-name>
    <feature>AdfTestKit</feature>
  </partition>

</partitions>
