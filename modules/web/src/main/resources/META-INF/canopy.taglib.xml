<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <namespace>canopy</namespace>
  <tag>
    <description>The table component: table is its DataPresenter, sort its order at first, and its children are columns. A ui:define named toolbar adds buttons; gridActions and besideGrid add to its grid.</description>
    <tag-name>dataPresenter</tag-name>
    <source>resources/WEB-INF/tags/dataPresenter.xhtml</source>
  </tag>
  <tag>
    <description>A column: field is a name or a path such as message.canId; an optional one is hidden at first; only lists its uses; derivedFrom names the table that declares a value which is worked out.</description>
    <tag-name>column</tag-name>
    <handler-class>org.canopy.web.presenter.LayoutHandler$ColumnTag</handler-class>
  </tag>
  <tag>
    <description>A link from each row to a page at its site or bus: title, icon, page, and optionally right and only.</description>
    <tag-name>rowAction</tag-name>
    <handler-class>org.canopy.web.presenter.LayoutHandler$RowActionTag</handler-class>
  </tag>
  <tag>
    <description>All matching rows of a DataPresenter as a plain table.</description>
    <tag-name>print</tag-name>
    <component><component-type>canopy.Print</component-type></component>
  </tag>
  <tag>
    <description>The old and new values of the RecordForm owner, while it waits for a review.</description>
    <tag-name>review</tag-name>
    <source>resources/WEB-INF/tags/review.xhtml</source>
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
    <component><component-type>canopy.Facts</component-type></component>
  </tag>
  <tag>
    <description>One Input with its errors. The owner is its RecordForm, or null.</description>
    <tag-name>input</tag-name>
    <source>resources/WEB-INF/tags/input.xhtml</source>
  </tag>
  <tag>
    <description>Inputs with their labels. The owner is their RecordForm, or null.</description>
    <tag-name>fields</tag-name>
    <source>resources/WEB-INF/tags/fields.xhtml</source>
  </tag>
  <tag>
    <description>A button for a toolbar that deletes all parts of the record whose tab the table is.</description>
    <tag-name>deleteAll</tag-name>
    <source>resources/WEB-INF/tags/deleteAll.xhtml</source>
  </tag>
  <tag>
    <description>Keeps the lease of the RecordForm owner alive, and says when it is lost.</description>
    <tag-name>lease</tag-name>
    <source>resources/WEB-INF/tags/lease.xhtml</source>
  </tag>
  <tag>
    <description>The reason for a change. A reasonHint is the key of another placeholder.</description>
    <tag-name>reason</tag-name>
    <source>resources/WEB-INF/tags/reason.xhtml</source>
  </tag>
  <tag>
    <description>The input for the files of a FilePage.</description>
    <tag-name>file</tag-name>
    <source>resources/WEB-INF/tags/file.xhtml</source>
  </tag>
  <tag>
    <description>The progress of a FilePage.</description>
    <tag-name>working</tag-name>
    <source>resources/WEB-INF/tags/working.xhtml</source>
  </tag>
  <tag>
    <description>The first rows of the MappingForm sheet, with a list of the choices above each column. A MatrixStep in live hears of each change.</description>
    <tag-name>mapping</tag-name>
    <source>resources/WEB-INF/tags/mapping.xhtml</source>
  </tag>
  <tag>
    <description>The MatrixStep of a page, which has the action leaveMapping. Its children are further buttons.</description>
    <tag-name>matrixStep</tag-name>
    <source>resources/WEB-INF/tags/matrixStep.xhtml</source>
  </tag>
  <tag>
    <description>The questions of a matrix with their Answers. Each answer calls the method action of listener, and redraws update.</description>
    <tag-name>answers</tag-name>
    <source>resources/WEB-INF/tags/answers.xhtml</source>
  </tag>
  <tag>
    <description>The choice of the language of a file's comments.</description>
    <tag-name>commentLanguage</tag-name>
    <source>resources/WEB-INF/tags/commentLanguage.xhtml</source>
  </tag>
  <tag>
    <description>The choice of a file's encoding.</description>
    <tag-name>encoding</tag-name>
    <source>resources/WEB-INF/tags/encoding.xhtml</source>
  </tag>
  <tag>
    <description>Draws the GridView grid. bits.js draws the same in the browser.</description>
    <tag-name>bitGrid</tag-name>
    <source>resources/WEB-INF/tags/bitGrid.xhtml</source>
  </tag>
  <tag>
    <description>Keeps what is typed into its form, whose owner is Drafting. The command is a name that is unique on the page.</description>
    <tag-name>draft</tag-name>
    <source>resources/WEB-INF/tags/draft.xhtml</source>
  </tag>
  <tag>
    <description>Within a refusal: the clashes with someone who saved first, side by side.</description>
    <tag-name>clashes</tag-name>
    <source>resources/WEB-INF/tags/clashes.xhtml</source>
  </tag>
  <tag>
    <description>The lines of a refusal, and its children below them.</description>
    <tag-name>refusal</tag-name>
    <source>resources/WEB-INF/tags/refusal.xhtml</source>
  </tag>
  <tag>
    <description>The dialogs of lists and forms: delete, bulk edit, copy and the picker. A page needs them once.</description>
    <tag-name>dialogs</tag-name>
    <source>resources/WEB-INF/tags/dialogs.xhtml</source>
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
  <tag>
    <description>Shows the Menu.</description>
    <tag-name>menu</tag-name>
    <component><component-type>canopy.Menu</component-type></component>
  </tag>
  <tag>
    <description>Shows a list of Links. The item names an element to put around each.</description>
    <tag-name>links</tag-name>
    <component><component-type>canopy.Links</component-type></component>
  </tag>
  <tag>
    <description>The rarer actions, which are its children, in a menu that drops down.</description>
    <tag-name>more</tag-name>
    <source>resources/WEB-INF/tags/more.xhtml</source>
  </tag>
  <tag>
    <description>The discussion of the page's record or change request.</description>
    <tag-name>discussion</tag-name>
    <source>resources/WEB-INF/tags/discussion.xhtml</source>
  </tag>
  <tag>
    <description>The button that starts or stops watching the page's bus or node.</description>
    <tag-name>watch</tag-name>
    <source>resources/WEB-INF/tags/watch.xhtml</source>
  </tag>
  <tag>
    <description>The conflicts of a merge, each with its two sides to choose from.</description>
    <tag-name>conflicts</tag-name>
    <source>resources/WEB-INF/tags/conflicts.xhtml</source>
  </tag>
</facelet-taglib>
