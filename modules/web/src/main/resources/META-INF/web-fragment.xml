<?xml version="1.0" encoding="UTF-8"?>
<web-fragment xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-fragment_6_0.xsd"
              version="6.0">
  <servlet>
    <servlet-name>Faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <multipart-config>
      <!-- Above the upload limit, so that Canopy itself can say what is wrong. -->
      <max-request-size>104857600</max-request-size>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>Faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>
  <error-page>
    <location>/WEB-INF/pages/error.xhtml</location>
  </error-page>

  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- PageFilter sizes the buffer. Faces would make two more as large for each page. -->
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>-1</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.VALIDATE_EMPTY_FIELDS</param-name>
    <param-value>false</param-value>
  </context-param>
  <!-- The managers validate. -->
  <context-param>
    <param-name>jakarta.faces.validator.DISABLE_DEFAULT_BEAN_VALIDATOR</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- How many pages someone can open in other tabs before a form in this one expires. -->
  <context-param>
    <param-name>com.sun.faces.numberOfLogicalViews</param-name>
    <param-value>40</param-value>
  </context-param>
  <context-param>
    <param-name>com.sun.faces.numberOfActiveViewMaps</param-name>
    <param-value>40</param-value>
  </context-param>
  <!-- Serialized and packed, a page's state takes a fifth of the memory. -->
  <context-param>
    <param-name>jakarta.faces.SERIALIZE_SERVER_STATE</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- Browsers keep styles and scripts until the server restarts. -->
  <context-param>
    <param-name>org.omnifaces.VERSIONED_RESOURCE_HANDLER_VERSION</param-name>
    <param-value>#{startup.time}</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CLIENT_SIDE_LOCALISATION</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.MOVE_SCRIPTS_TO_BOTTOM</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- PrimeFaces appends its nonce, so script-src comes last. -->
  <context-param>
    <param-name>primefaces.CSP_POLICY</param-name>
    <param-value>default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; script-src 'self'</param-value>
  </context-param>
</web-fragment>
