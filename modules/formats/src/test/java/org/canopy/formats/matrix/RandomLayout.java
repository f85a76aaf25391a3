package org.canopy.formats.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.frame.StartValue;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.network.ValueLabel;

/** Writes a network as some maker might. It shares no code with the export. */
final class RandomLayout {
    private enum Place {
        IN_FRAME,
        BYTE_AND_FRAME_BIT,
        IN_BYTE,
        IN_BYTE_FROM_BYTE_1,
        RANGES,
        BOTH_ENDS
    }

    private record Line(Message message, Signal signal, ValueLabel label) {}

    private record Column(String heading, Function<Line, Object> cell) {}

    private final Random random;
    private final int language;
    private final Place place;
    private final boolean repeated;
    private final boolean labelRows;
    private final List<List<Column>> columns = new ArrayList<>();
    final StartBitConvention convention;
    final boolean asksForConvention;

    RandomLayout(Network network, Random random) {
        this.random = random;
        language = random.nextInt(6);
        place = oneOf(Place.values());
        repeated = random.nextBoolean();
        labelRows = random.nextInt(4) == 0;
        convention = oneOf(StartBitConvention.values());
        List<String> orders = oneOf(
                List.of("Intel", "Motorola " + convention),
                List.of("intel", "motorola_" + convention),
                List.of("LittleEndian", "Big Endian"),
                List.of("i", "m"),
                List.of("1", "0"),
                List.of("Intel", "Motorola"));
        asksForConvention = place != Place.BOTH_ENDS && !orders.get(1).contains("SB");
        ofSignal(
                heading("Byte Order", "排列格式", "Bytefolge", "ByteOrder", "Endianness"),
                signal -> orders.get(signal.bits().byteOrder() == ByteOrder.INTEL ? 0 : 1));
        messageColumns();
        placeColumns();
        valueColumns();
        labelColumns();
        nodeColumns(network);
        if (random.nextBoolean()) {
            Collections.shuffle(columns, random);
        }
    }

    List<List<String>> rowsOf(Network network) {
        List<Column> all = columns.stream().flatMap(List::stream).toList();
        List<List<List<String>>> groups = new ArrayList<>();
        boolean ownRows = random.nextBoolean();
        for (Message message : network.messages()) {
            List<List<String>> rows = new ArrayList<>();
            if (ownRows) {
                rows.add(rowOf(all, new Line(message, null, null)));
            }
            for (Signal signal : message.signals()) {
                for (ValueLabel label : labelRows && !signal.valueLabels().isEmpty()
                        ? signal.valueLabels()
                        : Arrays.asList((ValueLabel) null)) {
                    rows.add(rowOf(all, new Line(repeated || rows.isEmpty() ? message : null, signal, label)));
                }
            }
            groups.add(rows);
        }
        List<List<String>> rows =
                new ArrayList<>(random.nextBoolean() ? List.of(List.of("Pump bus, issue 3"), List.of("")) : List.of());
        rows.add(all.stream().map(Column::heading).toList());
        List<List<String>> strays = new ArrayList<>();
        for (List<List<String>> group : groups) {
            if (random.nextInt(3) == 0) {
                rows.add(List.of("Further messages"));
            }
            if (repeated && random.nextBoolean()) {
                strays.add(group.remove(group.size() - 1));
            }
            rows.addAll(group);
        }
        rows.addAll(strays);
        return rows;
    }

    private static List<String> rowOf(List<Column> all, Line line) {
        return all.stream()
                .map(column -> Objects.toString(column.cell().apply(line), ""))
                .toList();
    }

    private void messageColumns() {
        String pad = oneOf("", " ");
        ofMessage(heading("Msg Name", "报文名称", "Botschaft", "MessageName", "Name"), message -> message.name() + pad);
        ofSignal(
                heading("Signal Name", "信号名称", "Signal", "SignalName", oneOf("Name", "Signal")),
                signal -> signal.name() + pad);
        int ids = random.nextInt(4);
        String id = heading("Msg ID", "报文标识符", "Identifier", "MessageID", "ID");
        ofMessage(id + (ids == 3 ? " [hex]" : ""), message -> switch (ids) {
            case 0 -> "0X%X".formatted(message.id().value());
            case 1 -> "%X%sh".formatted(message.id().value(), message.id().extended() ? "x" : "");
            case 2 -> message.id().value();
            default -> "%X".formatted(message.id().value());
        });
        if (ids != 1) {
            List<String> kinds = oneOf(
                    List.of("Standard", "Extended"), List.of("标准帧", "扩展帧"), List.of("CAN Standard", "CAN Extended"));
            ofMessage(
                    heading("Msg Type", "帧格式", "Rahmenformat", "ID-Format", "Format"),
                    message -> kinds.get(message.id().extended() ? 1 : 0));
        }
        if (random.nextBoolean()) {
            ofMessage(
                    "PGN",
                    message -> message.id().value() > 0xFFFF
                            ? J1939Id.of(message.id()).pgn()
                            : null);
            ofMessage(
                    "Priority",
                    message -> message.id().value() > 0xFFFF ? message.id().value() >> 26 : null);
        }
        if (random.nextBoolean()) {
            ofMessage(
                    heading("Msg Length (Byte)", "报文长度", "DLC", "MessageLength[Byte]", oneOf("dlc", "Length")),
                    Message::length);
        } else {
            ofMessage(
                    heading(
                            "Msg Length (Bit)",
                            "报文长度(位)",
                            "Botschaftslänge [Bits]",
                            "MessageLength[Bit]",
                            "Frame size (bits)"),
                    message -> 8 * message.length());
        }
        if (random.nextBoolean()) {
            ofMessage(
                    heading("Msg Cycle Time (ms)", "报文周期时间", "Zykluszeit [ms]", "CycleTime[ms]", "Period"),
                    message -> message.cycleTimeMs().toPlainString());
        } else {
            ofMessage(
                    heading("Cycle Time (s)", "周期(秒)", "Zykluszeit [s]", "CycleTime[s]", "Period (s)"),
                    message -> message.cycleTimeMs()
                            .movePointLeft(3)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    private void placeColumns() {
        String bytes = heading("Start Byte", "起始字节", "Startbyte", "StartByte", "Byte");
        String bits = heading("Start Bit", "起始位", "Startbit", "StartBit", "Bit");
        ToIntFunction<Signal> start = signal -> signal.bits().startIn(convention);
        ofSignal(
                heading("Bit Length (Bit)", "信号长度", "Signal Länge [Bits]", "SignalLength[Bit]", "Length"),
                signal -> signal.bits().length());
        switch (place) {
            case IN_FRAME, BYTE_AND_FRAME_BIT, BOTH_ENDS -> ofSignal(bits, start::applyAsInt);
            case IN_BYTE, IN_BYTE_FROM_BYTE_1 -> ofSignal(bits, signal -> start.applyAsInt(signal) % 8);
            case RANGES ->
                ofSignal(
                        bits,
                        signal -> inOneByte(signal)
                                ? (signal.bits().bit(signal.bits().length() - 1) % 8 + 1) + "-"
                                        + (signal.bits().bit(0) % 8 + 1)
                                : start.applyAsInt(signal) % 8 + 1);
        }
        switch (place) {
            case BYTE_AND_FRAME_BIT, IN_BYTE -> ofSignal(bytes, signal -> start.applyAsInt(signal) / 8);
            case IN_BYTE_FROM_BYTE_1, RANGES -> ofSignal(bytes, signal -> start.applyAsInt(signal) / 8 + 1);
            case BOTH_ENDS -> {
                ofSignal("MSB", signal -> signal.bits().bit(signal.bits().length() - 1));
                ofSignal("LSB", signal -> signal.bits().bit(0));
            }
            case IN_FRAME -> {}
        }
    }

    private void valueColumns() {
        List<String> signs = oneOf(List.of("Unsigned", "Signed"), List.of("+", "-"), List.of("uint16", "sint16"));
        ofSignal(
                heading("Date Type", "数据类型", "Datentyp", "ValueType", "Type"),
                signal -> signs.get(signal.signed() ? 1 : 0));
        ofSignal(
                heading("Resolution", "精度", "Faktor", "Factor", "Scale"),
                signal -> signal.factor().toPlainString());
        ofSignal(
                heading("Offset", "偏移量", "Offset", "Offset", "offset"),
                signal -> signal.offset().toPlainString());
        ofSignal(heading("Unit", "单位", "Einheit", "Unit", "Units"), Signal::unit);
        if (random.nextBoolean()) {
            ofSignal(
                    heading("Signal Min. Value (phys)", "物理最小值", "Minimum", "MinValue", "Min"),
                    signal -> signal.minimum().toPlainString());
            ofSignal(
                    heading("Signal Max. Value (phys)", "物理最大值", "Maximum", "MaxValue", "Max"),
                    signal -> signal.maximum().toPlainString());
        } else {
            String between = oneOf("..", " to ", "~", " - ");
            ofSignal(
                    heading("Range", "范围", "Wertebereich", "DataRange", "Range"),
                    signal -> signal.minimum().toPlainString()
                            + between
                            + signal.maximum().toPlainString());
        }
        int base = random.nextInt(3);
        ofSignal(
                heading("Initial Value", "初始值", "Startwert", "InitialValue", "Default")
                        + List.of("(Hex)", " [phys]", " (raw)").get(base),
                signal -> StartValue.rawOf(signal)
                        .map(raw -> switch (base) {
                            case 0 -> "%X".formatted(raw.intValue());
                            case 1 ->
                                new SignalCodec(signal)
                                        .scaled(raw)
                                        .stripTrailingZeros()
                                        .toPlainString();
                            default -> raw.toPlainString();
                        })
                        .orElse(null));
    }

    private void labelColumns() {
        int base = random.nextInt(3);
        BiFunction<Signal, ValueLabel, String> value = (signal, label) -> switch (base) {
            case 0 -> label.value().toPlainString();
            case 1 -> "0x%X".formatted(label.value().intValue());
            default ->
                Integer.toBinaryString(
                                label.value().intValue() | 1 << signal.bits().length())
                        .substring(1);
        };
        String heading = heading("Signal Value Description", "信号值描述", "Wertetabelle", "ValueDescription", "Coding");
        if (labelRows) {
            columns.add(List.of(
                    new Column("Value", line -> line.label() == null ? null : value.apply(line.signal(), line.label())),
                    new Column(
                            heading,
                            line -> line.label() == null ? null : line.label().label())));
        } else {
            List<String> signs = oneOf(
                    List.of(": ", "\n"),
                    List.of("=", "; "),
                    List.of(" ", "\r\n"),
                    List.of(" - ", "\n"),
                    List.of("：", "，"));
            ofSignal(
                    heading,
                    signal -> signal.valueLabels().stream()
                            .map(label -> value.apply(signal, label) + signs.get(0) + label.label())
                            .collect(Collectors.joining(signs.get(1))));
        }
    }

    private void nodeColumns(Network network) {
        List<String> marks = oneOf(List.of("S", "R"), List.of("Tx", "Rx"), List.of("", "×"), List.of("", ""));
        if (marks.get(0).isEmpty()) {
            ofMessage(
                    heading("Transmit Node", "发送节点", "Sender", "TxNode", "Transmitter"),
                    message -> message.senders().get(0));
        }
        if (marks.get(1).isEmpty()) {
            ofSignal(
                    heading("Receivers", "接收节点", "Empfänger", "RxNode", "Receiver"),
                    signal -> String.join(", ", signal.receivers()));
            return;
        }
        columns.add(network.nodes().stream()
                .map(node -> new Column(
                        node.name(),
                        line -> line.message() != null
                                        && line.message().senders().contains(node.name())
                                ? marks.get(0)
                                : line.signal() != null
                                                && line.signal().receivers().contains(node.name())
                                        ? marks.get(1)
                                        : null))
                .toList());
    }

    private String heading(String english, String chinese, String german, String together, String bare) {
        return List.of(english, english + "\r\n" + chinese, chinese, german, together, bare)
                .get(language);
    }

    private void ofMessage(String heading, Function<Message, Object> cell) {
        columns.add(List.of(new Column(heading, line -> line.message() == null ? null : cell.apply(line.message()))));
    }

    private void ofSignal(String heading, Function<Signal, Object> cell) {
        columns.add(List.of(new Column(heading, line -> line.signal() == null ? null : cell.apply(line.signal()))));
    }

    private static boolean inOneByte(Signal signal) {
        return signal.bits().firstByte() == signal.bits().lastByte();
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
