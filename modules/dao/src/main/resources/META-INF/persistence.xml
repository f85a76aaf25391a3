<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="canopy">
    <jta-data-source>java:jboss/datasources/Canopy</jta-data-source>
    <class>org.canopy.entities.access.GrantEntity</class>
    <class>org.canopy.entities.access.PreferenceEntity</class>
    <class>org.canopy.entities.access.SecurityEventEntity</class>
    <class>org.canopy.entities.access.SignInFailureEntity</class>
    <class>org.canopy.entities.access.TokenEntity</class>
    <class>org.canopy.entities.access.UserEntity</class>
    <class>org.canopy.entities.company.LanguageEntity</class>
    <class>org.canopy.entities.company.SiteEntity</class>
    <class>org.canopy.entities.discussion.CommentEntity</class>
    <class>org.canopy.entities.functions.FunctionCodeEntity</class>
    <class>org.canopy.entities.functions.ParameterEntity</class>
    <class>org.canopy.entities.generic.DecimalAsText</class>
    <class>org.canopy.entities.hardware.ConnectorEntity</class>
    <class>org.canopy.entities.hardware.ConnectorFunctionEntity</class>
    <class>org.canopy.entities.hardware.ErrorCodeEntity</class>
    <class>org.canopy.entities.hardware.HardwareModuleEntity</class>
    <class>org.canopy.entities.hardware.HardwarePinEntity</class>
    <class>org.canopy.entities.hardware.PinFunctionEntity</class>
    <class>org.canopy.entities.hardware.PinLabelEntity</class>
    <class>org.canopy.entities.hardware.ProgrammingCategoryEntity</class>
    <class>org.canopy.entities.hardware.SoftwareModuleEntity</class>
    <class>org.canopy.entities.hardware.SoftwarePinEntity</class>
    <class>org.canopy.entities.history.ReleaseContentEntity</class>
    <class>org.canopy.entities.history.ReleaseEntity</class>
    <class>org.canopy.entities.history.RevisionEntity</class>
    <class>org.canopy.entities.locks.LockEntity</class>
    <class>org.canopy.entities.locks.OneEditorCatalogEntity</class>
    <class>org.canopy.entities.network.AcceptedFindingEntity</class>
    <class>org.canopy.entities.network.BusEntity</class>
    <class>org.canopy.entities.network.BusTypeEntity</class>
    <class>org.canopy.entities.network.CycleEntity</class>
    <class>org.canopy.entities.network.IdentifierSlotEntity</class>
    <class>org.canopy.entities.network.MatrixProfileEntity</class>
    <class>org.canopy.entities.network.MeasurementEntity</class>
    <class>org.canopy.entities.network.MessageEntity</class>
    <class>org.canopy.entities.network.NodeEntity</class>
    <class>org.canopy.entities.network.SignalEntity</class>
    <class>org.canopy.entities.network.SignalTypeEntity</class>
    <class>org.canopy.entities.notices.NotificationEntity</class>
    <class>org.canopy.entities.notices.WatchEntity</class>
    <class>org.canopy.entities.requests.ChangeRequestEntity</class>
    <class>org.canopy.entities.requests.DraftOriginsEntity</class>
    <class>org.canopy.entities.requests.ParticipantEntity</class>
    <class>org.canopy.entities.vehicles.EcuAssignmentEntity</class>
    <class>org.canopy.entities.vehicles.RouteEntity</class>
    <class>org.canopy.entities.vehicles.VariantEntity</class>
    <class>org.canopy.entities.vehicles.VehicleEntity</class>
    <class>org.canopy.entities.vehicles.VehicleReleaseEntity</class>
    <class>org.canopy.entities.webhooks.DeliveryEntity</class>
    <class>org.canopy.entities.webhooks.WebhookEntity</class>
    <!-- The managers validate. An import may store what an edit may not. -->
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="hibernate.hbm2ddl.auto" value="validate"/>
      <property name="hibernate.physical_naming_strategy"
                value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <!-- Envers' queries are not strict JPQL, and the id of a reference must not cost a query. -->
      <property name="hibernate.jpa.compliance.query" value="false"/>
      <property name="hibernate.jpa.compliance.proxy" value="false"/>
      <property name="jboss.as.jpa.classtransformer" value="false"/>
      <property name="wildfly.jpa.twophasebootstrap" value="false"/>
      <!-- Controllers flush when they write. A preview changes entities and never flushes. -->
      <property name="org.hibernate.flushMode" value="COMMIT"/>

      <property name="hibernate.session_factory.statement_inspector" value="org.canopy.dao.capacity.Statements$Inspector"/>
      <property name="hibernate.id.optimizer.pooled.preferred" value="pooled-lo"/>
      <!-- A cache in one server would not see the writes of another. -->
      <property name="hibernate.cache.use_second_level_cache" value="false"/>
      <property name="hibernate.jdbc.batch_size" value="100"/>
      <property name="hibernate.order_inserts" value="true"/>
      <property name="hibernate.order_updates" value="true"/>
      <property name="hibernate.query.plan_cache_max_size" value="1000"/>
      <property name="hibernate.query.in_clause_parameter_padding" value="true"/>
      <property name="hibernate.order_by.default_null_ordering" value="last"/>

      <!-- HistoryWriter registers them. -->
      <property name="hibernate.envers.autoRegisterListeners" value="false"/>
      <property name="org.hibernate.envers.revision_listener" value="org.canopy.dao.history.RevisionStamp$Listener"/>
      <property name="org.hibernate.envers.store_data_at_delete" value="true"/>
      <!-- With the version in history, a stale save can be told what changed since. -->
      <property name="org.hibernate.envers.do_not_audit_optimistic_locking_field" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
