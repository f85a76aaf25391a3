# How Canopy differs from WildFly's standalone.xml, in the product and under Arquillian alike.
wildfly-configuration:
  subsystem:
    # logging.properties says it all.
    logging: !remove
    deployment-scanner:
      scanner:
        default: !remove
    datasources:
      jdbc-driver:
        embedded:
          driver-module-name: org.canopy.embedded
          driver-class-name: org.canopy.dao.embedded.EmbeddedDriver
        h2:
          driver-module-name: com.h2database.h2
        postgresql:
          driver-module-name: org.postgresql
        mariadb:
          driver-module-name: org.mariadb
      data-source:
        Canopy:
          jndi-name: java:jboss/datasources/Canopy
          driver-name: ${canopy.db.driver}
          connection-url: ${canopy.db.url}
          user-name: ${canopy.db.user}
          new-connection-sql: ${canopy.db.session}
          # A write reads again after it has got its bus's lock, which MariaDB's default would make pointless.
          transaction-isolation: TRANSACTION_READ_COMMITTED
          # The embedded database closes with its last connection, so one always stays.
          min-pool-size: 1
          pool-use-strict-min: true
          max-pool-size: 30
          # A restarted database server costs no request.
          validate-on-match: true
          valid-connection-checker-class-name: org.canopy.dao.pool.ConnectionCheck
          valid-connection-checker-module: org.canopy.pool
    io:
      worker:
        default:
          # At most 60 wait for memory or a bus, so 40 are always there for everyone else.
          task-max-threads: 100
    transactions:
      default-timeout: 600
    remoting:
      http-connector:
        http-remoting-connector: !remove
    undertow:
      application-security-domain:
        other:
          # Canopy's own mechanism says who the caller is; WildFly has no list of users.
          integrated-jaspi: false
      servlet-container:
        default:
          default-encoding: UTF-8
          stack-trace-on-error: none
      configuration:
        filter:
          gzip:
            gzip:
      server:
        default-server:
          http-listener:
            default:
              # Far above the upload limit, so that Canopy can answer 413 and the connection is not just cut.
              max-post-size: 1073741824
              proxy-address-forwarding: ${canopy.trustProxy:false}
          host:
            default-host:
              setting:
                http-invoker: !remove
              filter-ref:
                gzip:
