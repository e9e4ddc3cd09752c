<?xml version="1.0" encoding="UTF-8"?>
<skins xmlns="http://myfaces.apache.org/trinidad/skin">
  <skin>
    <id>desk.desktop</id>
    <family>desk</family>
    <extends>casablanca.desktop</extends>
    <render-kit-id>org.apache.myfaces.trinidad.desktop</render-kit-id>
    <style-sheet-name>skins/desk.css</style-sheet-name>
  </skin>
</skins>
