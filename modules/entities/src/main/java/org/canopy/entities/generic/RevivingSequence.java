package org.canopy.entities.generic;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.annotations.IdGeneratorType;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.id.enhanced.SequenceStyleGenerator;

/** The usual sequence, except that a deleted row comes back under its old id, and so keeps its history. */
public class RevivingSequence extends SequenceStyleGenerator {

    @IdGeneratorType(RevivingSequence.class)
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    public @interface Generated {}

    @Override
    public Object generate(SharedSessionContractImplementor session, Object row) {
        return row instanceof BaseEntity entity && entity.formerId() != 0
                ? entity.formerId()
                : super.generate(session, row);
    }
}
