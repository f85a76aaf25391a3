# What `canopy serve` adds to subsystems.yml: the application, and no way to manage the server from outside.
wildfly-configuration:
  core-service:
    management:
      management-interface:
        http-interface: !remove
  subsystem:
    jmx:
      remoting-connector:
        jmx: !remove
  deployment:
    canopy.war:
      enabled: true
      content:
        - path: ../lib/canopy.war
          relative-to: jboss.home.dir
          archive: true
