<?xml version="1.0" encoding="UTF-8"?>
<trinidad-config xmlns="http://myfaces.apache.org/trinidad/config">
  <skin-family>desk</skin-family>
  <client-validation>INLINE</client-validation>
</trinidad-config>
