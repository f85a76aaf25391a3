<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_0.xsd"
              version="4.0">
  <name>canopy</name>
  <ordering>
    <after><others/></after>
  </ordering>
  <application>
    <el-resolver>org.canopy.web.frame.AccessorResolver</el-resolver>
    <resource-handler>org.omnifaces.resourcehandler.VersionedResourceHandler</resource-handler>
  </application>
  <factory>
    <exception-handler-factory>org.canopy.web.frame.Recovery$Factory</exception-handler-factory>
  </factory>
  <render-kit>
    <renderer>
      <component-family>org.primefaces.component</component-family>
      <renderer-type>org.primefaces.component.DataTableRenderer</renderer-type>
      <renderer-class>org.canopy.web.presenter.RowsRenderer</renderer-class>
    </renderer>
  </render-kit>
</faces-config>
