package dev.vigia.bulletin.forecast;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.forecast.Event;
import dev.vigia.forecast.planning.Bounds;
import dev.vigia.forecast.planning.DeclaredEvent;
import dev.vigia.forecast.planning.Period;
import dev.vigia.render.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Says in words what was left out, adjusted or doubted in one forecast, for the PDF and for the terminal alike. */
public final class Remarks {
    private final SeriesForecast forecast;
    private final Texts texts;
    private final PeriodWords periods;

    Remarks(SeriesForecast forecast, Texts texts) {
        this.forecast = forecast;
        this.texts = texts;
        periods = new PeriodWords(forecast.known().timeline(), texts);
    }

    /** Returns a line for each series in which Vigia changed something. */
    public static List<Message> notes(List<SeriesForecast> forecasts, Languages languages) {
        return forecasts.stream()
                .map(forecast ->
                        named(forecast, worded(forecast, languages, remarks -> String.join(" ", remarks.treatments()))))
                .filter(note -> !note.isEmpty())
                .toList();
    }

    /** Returns what the user should check: a doubtful last value, and each event that applies to nothing. */
    public static List<Message> warnings(List<SeriesForecast> forecasts, Languages languages) {
        List<Message> warnings = new ArrayList<>();
        for (SeriesForecast forecast : forecasts) {
            if (forecast.treatment().doubt().isPresent()) {
                Message doubt =
                        worded(forecast, languages, remarks -> remarks.doubt().orElseThrow());
                warnings.add(named(forecast, Message.of("warning.doubtful-last-value", doubt)));
            }
            for (DeclaredEvent event : forecast.treatment().idle()) {
                String when = event.period().map(Period::text).orElse("last");
                warnings.add(named(
                        forecast,
                        Message.of(
                                "warning.idle-event." + Names.of(event.kind()),
                                Message.of("noun.event." + Names.of(event.kind())),
                                when)));
            }
        }
        return warnings;
    }

    /** Dates in a PDF have spaces that do not break, which a terminal has no use for. */
    private static Message worded(SeriesForecast forecast, Languages languages, Function<Remarks, String> text) {
        return languages.worded(language ->
                text.apply(new Remarks(forecast, new Texts(language))).replace('\u00A0', ' '));
    }

    private static Message named(SeriesForecast forecast, Message message) {
        return message.isEmpty()
                ? message
                : message.at(Message.of("place.series", forecast.known().name()));
    }

    Optional<String> doubt() {
        int last = forecast.known().size() - 1;
        return forecast.treatment()
                .doubt()
                .map(value -> texts.say(
                        "forecast.doubt",
                        texts.figure(forecast.known().history().values()[last]),
                        periods.step(last),
                        texts.figure(value.expected())));
    }

    /** Returns a sentence for each thing that was done to the series or to its forecast. */
    List<String> treatments() {
        Treatment treatment = forecast.treatment();
        List<String> sentences = new ArrayList<>();
        treatment.marks().forEach(mark -> sentences.add(mark(mark)));
        if (treatment.bounded()) {
            sentences.add(bounds(treatment.bounds()));
        }
        if (forecast.sums().stream()
                .anyMatch(sum -> sum.total().equals(forecast.known().name()))) {
            sentences.add(texts.say("forecast.reconciled"));
        }
        forecast.scenarios().stream()
                .filter(SeriesForecast.Future::isMain)
                .forEach(scenario -> sentences.add(texts.say("forecast.follows-scenario", scenario.name())));
        forecast.figures().totals().stream()
                .map(SeriesForecast.Budgeted::total)
                .filter(total -> total.missing() > 0)
                .forEach(total -> sentences.add(
                        texts.say("forecast.total.missing", periods.total(total.period()), total.missing())));
        forecast.figures()
                .withoutTotal()
                .forEach(period -> sentences.add(texts.say("forecast.total.partial", periods.total(period))));
        return sentences;
    }

    private String mark(Treatment.Mark mark) {
        Event event = mark.event();
        String sentence = texts.say(
                "forecast." + (mark.declared().isPresent() ? "declared." : "found.") + Names.of(event.kind()),
                periods.steps(event.first(), event.last()),
                mark.declared()
                        .map(DeclaredEvent::note)
                        .filter(note -> !note.isEmpty())
                        .map(note -> " (" + note + ")")
                        .orElse(""));
        return capitalised(sentence, texts);
    }

    private String bounds(Bounds bounds) {
        String key = Double.isInfinite(bounds.cap()) ? "floor" : Double.isInfinite(bounds.floor()) ? "cap" : "both";
        return texts.say("forecast.bounds." + key, texts.figure(bounds.floor()), texts.figure(bounds.cap()));
    }

    static String capitalised(String sentence, Texts texts) {
        return sentence.substring(0, 1).toUpperCase(texts.language().locale()) + sentence.substring(1);
    }
}
