package org.canopy.entities.generic;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.math.BigDecimal;
import org.canopy.can.network.Decimals;
import org.jspecify.annotations.Nullable;

/** No database has a number type for all that files hold, such as 2.7E+4161, so decimals are stored as exact text. */
@Converter(autoApply = true)
public class DecimalAsText implements AttributeConverter<BigDecimal, String> {
    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable BigDecimal value) {
        return value == null ? null : Decimals.text(value);
    }

    @Override
    public @Nullable BigDecimal convertToEntityAttribute(@Nullable String text) {
        return text == null ? null : Decimals.canonical(new BigDecimal(text));
    }
}
