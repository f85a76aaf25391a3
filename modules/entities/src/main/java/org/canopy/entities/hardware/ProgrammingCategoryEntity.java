package org.canopy.entities.hardware;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.CodedEntity;
import org.hibernate.envers.Audited;

@Entity(name = "ProgrammingCategory")
@Table(name = "programming_categories")
@Audited
public class ProgrammingCategoryEntity extends CodedEntity {}
