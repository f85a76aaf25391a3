package org.canopy.entities.hardware;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.CodedEntity;
import org.hibernate.envers.Audited;

@Entity(name = "Connector")
@Table(name = "connectors")
@Audited
public class ConnectorEntity extends CodedEntity {}
