package org.canopy.web.exchange;

import java.io.Serializable;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MatrixView;
import org.jspecify.annotations.Nullable;

/** What a user answers to the questions that a matrix leaves open. */
public final class Answers implements Serializable {
    private final MatrixView.Questions questions;
    private @Nullable ByteOrder byteOrder;
    private @Nullable StartBitConvention motorolaStartBit;

    Answers(MatrixView.Questions questions, MatrixOptions proposed) {
        this.questions = questions;
        byteOrder = proposed.byteOrder();
        motorolaStartBit = proposed.motorolaStartBit();
    }

    MatrixOptions addedTo(MatrixOptions options) {
        return options.answering(byteOrder, motorolaStartBit);
    }

    public MatrixView.Questions getQuestions() {
        return questions;
    }

    public @Nullable ByteOrder getByteOrder() {
        return byteOrder;
    }

    public void setByteOrder(@Nullable ByteOrder byteOrder) {
        this.byteOrder = byteOrder;
    }

    public @Nullable StartBitConvention getMotorolaStartBit() {
        return motorolaStartBit;
    }

    public void setMotorolaStartBit(@Nullable StartBitConvention motorolaStartBit) {
        this.motorolaStartBit = motorolaStartBit;
    }
}
