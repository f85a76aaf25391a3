package org.canopy.managers.merge;

import java.util.List;
import java.util.function.Function;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Tables;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.rules.Violation;

/**
 * What a merge has to know of the rules.
 *
 * @param faults what its table has against a changed record by itself
 */
public record Judge(
        Tables tables, LanguageChoice languages, Function<RowChange<? extends Dto>, List<Violation>> faults) {}
