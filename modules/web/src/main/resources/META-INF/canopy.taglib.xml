<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <namespace>canopy</namespace>
  <tag>
    <description>The table component: table is its DataPresenter, sort its order at first, and its children are columns.</description>
    <tag-name>dataPresenter</tag-name>
    <source>resources/WEB-INF/tags/dataPresenter.xhtml</source>
  </tag>
  <tag>
    <description>A column: field is a name or a path such as message.canId; an optional one is hidden at first.</description>
    <tag-name>column</tag-name>
    <handler-class>org.canopy.web.presenter.LayoutHandler$ColumnHandler</handler-class>
  </tag>
  <tag>
    <description>Hands the columns to their presenter.</description>
    <tag-name>layout</tag-name>
    <handler-class>org.canopy.web.presenter.LayoutHandler</handler-class>
  </tag>
  <tag>
    <description>Shows the DataPresenter table with the columns that WEB-INF/tables declares for it.</description>
    <tag-name>list</tag-name>
    <source>resources/WEB-INF/tags/list.xhtml</source>
  </tag>
  <tag>
    <description>Shows a Cell.</description>
    <tag-name>cell</tag-name>
    <component><component-type>canopy.Cell</component-type></component>
  </tag>
  <tag>
    <description>Shows the waiting notices.</description>
    <tag-name>notices</tag-name>
    <component><component-type>canopy.Notices</component-type></component>
  </tag>
  <tag>
    <description>The tabs of a record.</description>
    <tag-name>details</tag-name>
    <source>resources/WEB-INF/tags/details.xhtml</source>
  </tag>
  <tag>
    <description>The values of a record.</description>
    <tag-name>facts</tag-name>
    <source>resources/WEB-INF/tags/facts.xhtml</source>
  </tag>
  <tag>
    <description>One Input of a form, with its errors.</description>
    <tag-name>input</tag-name>
    <source>resources/WEB-INF/tags/input.xhtml</source>
  </tag>
  <tag>
    <description>The reason for a change.</description>
    <tag-name>reason</tag-name>
    <source>resources/WEB-INF/tags/reason.xhtml</source>
  </tag>
  <tag>
    <description>The lines of a refusal.</description>
    <tag-name>refusal</tag-name>
    <source>resources/WEB-INF/tags/refusal.xhtml</source>
  </tag>
  <tag>
    <description>Asks before a deletion. A page needs it once.</description>
    <tag-name>deleteDialog</tag-name>
    <source>resources/WEB-INF/tags/deleteDialog.xhtml</source>
  </tag>
  <tag>
    <description>What depends on a record.</description>
    <tag-name>dependents</tag-name>
    <source>resources/WEB-INF/tags/dependents.xhtml</source>
  </tag>
  <tag>
    <description>Links to the other sites or buses.</description>
    <tag-name>switcher</tag-name>
    <source>resources/WEB-INF/tags/switcher.xhtml</source>
  </tag>
</facelet-taglib>
