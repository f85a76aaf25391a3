<?xml version="1.0" encoding="UTF-8"?>
<web-fragment xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <!-- Arquillian's servlet does not sign in. -->
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Test runner</web-resource-name>
      <url-pattern>/ArquillianServletRunnerEE9</url-pattern>
    </web-resource-collection>
  </security-constraint>
</web-fragment>
