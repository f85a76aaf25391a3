package org.canopy.web.analysis;

import static java.util.Objects.requireNonNull;

import jakarta.json.Json;
import jakarta.json.JsonBuilderFactory;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.can.timing.Verdict;
import org.canopy.dto.analysis.LogReport;
import org.canopy.dto.analysis.MessageTiming;

/** The configurations of {@code p:chart}. The colours suit the light and the dark theme alike. */
final class Charts {
    private static final JsonBuilderFactory JSON = Json.createBuilderFactory(Map.of());
    private static final String GOOD = "#2f9e6e";
    private static final String BAD = "#e0574c";
    private static final String TEXT = "#77847e";
    private static final String LINES = "#77847e40";

    /** Bars beyond this would flatten the others. */
    private static final double MOST_PERCENT = 150;

    private Charts() {}

    /** Each analysed message's response time, as a share of its deadline. */
    static String ofDeadlines(List<MessageTiming> messages, Locale locale) {
        List<MessageTiming> analysed = messages.stream()
                .filter(message -> message.verdict().isAnalysed())
                .toList();
        Map<String, Object> bars = Map.of(
                "label",
                Phrase.of("timing.share").in(locale),
                "maxBarThickness",
                40,
                "data",
                analysed.stream().map(Charts::percentOfDeadline).toList(),
                "backgroundColor",
                analysed.stream()
                        .map(message -> message.verdict() == Verdict.MET ? GOOD : BAD)
                        .toList());
        Map<String, Object> deadline = Map.of(
                "type",
                "line",
                "label",
                Phrase.of("field.deadlineMs").in(locale),
                "data",
                Collections.nCopies(analysed.size(), 100),
                "borderColor",
                BAD,
                "borderWidth",
                1,
                "borderDash",
                List.of(6, 4),
                "pointRadius",
                0,
                "pointHitRadius",
                0);
        Map<String, Object> across =
                new HashMap<>(axis("category", Phrase.of("timing.inOrder").in(locale)));
        // More names would leave no room for the bars. Pointing at one names it.
        across.put("ticks", Map.of("color", TEXT, "display", analysed.size() <= 15));
        return chart(
                "bar",
                Map.of(
                        "labels",
                        analysed.stream().map(MessageTiming::name).toList(),
                        "datasets",
                        List.of(bars, deadline)),
                across,
                axis("linear", Phrase.of("timing.share").in(locale)),
                locale);
    }

    /** A value holds until the next frame, so the line has steps. All plots of a log cover the same time. */
    static String of(LogReport.Plot plot, DoubleSummaryStatistics time, Locale locale) {
        Map<String, Object> line = Map.of(
                "label",
                plot.name(),
                "showLine",
                true,
                "stepped",
                true,
                "borderColor",
                GOOD,
                "backgroundColor",
                GOOD,
                "borderWidth",
                1.5,
                "pointRadius",
                plot.points().size() < 50 ? 2 : 0,
                "data",
                plot.points().stream()
                        .map(point -> Map.of("x", point.seconds(), "y", point.value()))
                        .toList());
        Map<String, Object> across =
                new HashMap<>(axis("linear", Phrase.of("field.second").in(locale)));
        if (time.getMax() > time.getMin()) {
            across.putAll(Map.of("min", time.getMin(), "max", time.getMax()));
        }
        return chart("scatter", Map.of("datasets", List.of(line)), across, axis("linear", plot.unit()), locale);
    }

    private static double percentOfDeadline(MessageTiming message) {
        BigDecimal response = message.responseMs();
        return response == null
                ? MOST_PERCENT
                : Math.min(
                        MOST_PERCENT,
                        Math.rint(1000
                                        * response.doubleValue()
                                        / requireNonNull(message.deadlineMs()).doubleValue())
                                / 10);
    }

    private static Map<String, Object> axis(String type, String title) {
        return Map.of(
                "type",
                type,
                "title",
                Map.of("display", true, "text", title, "color", TEXT),
                "ticks",
                Map.of("color", TEXT),
                "grid",
                Map.of("color", LINES));
    }

    private static String chart(
            String type, Map<String, Object> data, Map<String, Object> across, Map<String, Object> up, Locale locale) {
        Map<String, Object> options = Map.of(
                "animation",
                false,
                "maintainAspectRatio",
                false,
                "locale",
                locale.toLanguageTag(),
                "interaction",
                Map.of("mode", "nearest", "axis", "x", "intersect", false),
                "plugins",
                Map.of("legend", Map.of("display", false)),
                "scales",
                Map.of("x", across, "y", up));
        // PrimeFaces writes this into a script as it is, and names are users' text.
        return JSON.createObjectBuilder(Map.of("type", type, "data", data, "options", options))
                .build()
                .toString()
                .replace("<", "\\u003c")
                .replace(">", "\\u003e");
    }
}
