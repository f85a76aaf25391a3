package org.canopy.web.layout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.frame.BitGrid;
import org.canopy.can.frame.Presence;
import org.canopy.can.frame.SignalCodec;
import org.canopy.can.network.Message;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueRange;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.jspecify.annotations.Nullable;

/** The multiplexor values that the grid is drawn for. */
public final class Multiplexors implements Serializable {
    /** A multiplexor, and the values to choose from with their labels. */
    public static final class Switch implements Serializable {
        private final String name;
        private final Map<String, String> options = new LinkedHashMap<>();
        private String value;

        private Switch(Signal signal, BitGrid.Switch drawn) {
            SignalCodec codec = new SignalCodec(signal);
            name = signal.name();
            value = drawn.value().toString();
            drawn.values()
                    .forEach(raw -> options.put(
                            raw + codec.label(raw).map(label -> " = " + label).orElse(""), raw.toString()));
        }

        public String name() {
            return name;
        }

        public Map<String, String> options() {
            return options;
        }

        public String getValue() {
            return value;
        }

        public void setValue(String value) {
            this.value = value;
        }
    }

    private static final String SELECTING = "selecting";
    private static final String SWITCH = "switch.";

    private final Map<String, BigInteger> chosen = new HashMap<>();
    private List<Switch> switches = List.of();
    private @Nullable String selecting;

    public List<Switch> switches() {
        return switches;
    }

    /** The name of the multiplexor that is to select a new signal; empty if that is always present. */
    public String getSelecting() {
        List<String> names = Stream.concat(Stream.of(""), switches.stream().map(Switch::name))
                .toList();
        return selecting != null && names.contains(selecting) ? selecting : names.get(names.size() - 1);
    }

    public void setSelecting(@Nullable String name) {
        selecting = requireNonNullElse(name, "");
    }

    BitGrid gridOf(Message message) {
        takeInSwitches();
        List<Signal> signals = message.signals();
        BitGrid grid = BitGrid.of(
                message,
                IntStream.range(0, signals.size())
                        .boxed()
                        .filter(index -> chosen.containsKey(signals.get(index).name()))
                        .collect(toMap(
                                Function.identity(),
                                index -> requireNonNull(
                                        chosen.get(signals.get(index).name())))));
        switches = grid.switches().stream()
                .map(drawn -> new Switch(signals.get(drawn.signal()), drawn))
                .toList();
        return grid;
    }

    /** Turns the switches so that this signal is present, unless it is. */
    void reveal(Message message, int index) {
        if (!gridOf(message).signals().contains(index)) {
            takeInSwitches();
            new Presence(message)
                    .valuesSelecting(index)
                    .forEach((multiplexor, value) ->
                            chosen.put(message.signals().get(multiplexor).name(), value));
        }
    }

    Message visiblePartOf(Message message) {
        return message.withSignals(
                gridOf(message).signals().stream().map(message.signals()::get).toList());
    }

    /** A signal that is drawn into a multiplexed picture belongs to that picture, unless the user says otherwise. */
    void beginNewSignal() {
        selecting = null;
    }

    /** Notes what a new signal would belong to. */
    DraftMark notedIn(DraftMark mark) {
        DraftMark noted = mark.with(SELECTING, getSelecting());
        for (Switch each : switches) {
            noted = noted.with(SWITCH + each.name(), each.value);
        }
        return noted;
    }

    void resume(Draft draft) {
        takeInSwitches();
        draft.base().parameters().forEach((name, value) -> {
            if (name.startsWith(SWITCH)) {
                chosen.put(name.substring(SWITCH.length()), new BigInteger(value));
            }
        });
        selecting = draft.text(SELECTING).orElse(draft.base().text(SELECTING));
    }

    List<Selector> ofNewSignal() {
        return switches.stream()
                .filter(each -> each.name().equals(getSelecting()))
                .limit(1)
                .map(each -> new Selector(each.name(), List.of(ValueRange.of(new BigInteger(each.value)))))
                .toList();
    }

    private void takeInSwitches() {
        switches.forEach(each -> chosen.put(each.name(), new BigInteger(each.value)));
        switches = List.of();
    }
}
