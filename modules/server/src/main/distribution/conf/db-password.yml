# Applied only when CANOPY_DB_PASSWORD is set, because WildFly refuses an empty password.
wildfly-configuration:
  subsystem:
    datasources:
      data-source:
        Canopy:
          password: ${canopy.db.password}
