package org.canopy.entities.hardware;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.CodedEntity;
import org.hibernate.envers.Audited;

@Entity(name = "PinFunction")
@Table(name = "pin_functions")
@Audited
public class PinFunctionEntity extends CodedEntity {}
