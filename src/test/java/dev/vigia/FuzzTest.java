package dev.vigia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.forecast.spec.Models;
import dev.vigia.input.DateText;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Problem;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.Inspection;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.schedule.Schedule;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Workspace;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Sound text, mangled at random: a parser must take it or refuse it clearly. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            ",",
            ";",
            ".",
            "-",
            "/",
            ":",
            "*",
            "?",
            "#",
            "%",
            "\"",
            "\n",
            " ",
            "|",
            "{",
            "}",
            "=",
            ">",
            "L",
            "W",
            "e",
            "0",
            "1",
            "13",
            "32",
            "60",
            "2201",
            "99999999999",
            "1e999",
            "º",
            "٣",
            "\u0000",
            "\uD83D",
            "de",
            "at",
            "");

    private static void fuzz(int tries, Consumer<String> parser, String... sound) {
        Arrays.stream(sound).forEach(parser);
        Random random = new Random(7);
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            StringBuilder text = new StringBuilder(sound[random.nextInt(sound.length)]);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int start = random.nextInt(text.length() + 1);
                text.replace(
                        start,
                        Math.min(text.length(), start + random.nextInt(4)),
                        PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                parser.accept(text.toString());
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).as(text.toString()).doesNotContain("Exception", "java.");
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError("on: " + text, crash);
            }
        }
        assertThat(refused).isBetween(1, tries - 1);
    }

    private static Source file(String text) {
        return Source.ofBytes("file.csv", text.getBytes(UTF_8));
    }

    @Test
    void dates() {
        fuzz(
                30_000,
                DateText::unambiguous,
                "2020-02-29",
                "31/01/20 10:30",
                "1 de março de 2021",
                "Jan 5th, 2021",
                "2020-W53",
                "2020Q1",
                "1º trimestre 2020",
                "2020M01",
                "20200131");
    }

    @Test
    void numbers() {
        fuzz(
                10_000,
                text -> TableReader.read(file("name\tvalue\na\t" + text + "\n"), ReadOptions.AUTOMATIC)
                        .requireRows()
                        .column("value")
                        .numbers()
                        .value(0),
                "1.234,56",
                "1 234.5",
                "(123)",
                "€ 12",
                "15%",
                "1.5e3",
                "98 (p)");
    }

    @Test
    void tablesAndTheirHeaders() {
        fuzz(
                10_000,
                text -> IndicatorTable.read(
                                TableReader.read(file(text), ReadOptions.AUTOMATIC), IndicatorTable.Options.PLAIN)
                        .entries()
                        .forEach(
                                entry -> assertThat(entry.reader().get().size()).isPositive()),
                "Title\n\ndate;value\n2020-01;1,5\n2020-02;2\nTotal;3,5\n",
                "region,2020M01,2020M02,2020M03\na,1,2,3\nb,4,5,6\n",
                "ano,T1,T2,T3,T4\n2020,1,2,3,4\n",
                "week,2020,2021\n1,2,3\n2,3,4\n",
                "year,month,n\n2020,1,5\n2020,2,6\n",
                ",2019,2020,2021\na,1,2,3\n");
    }

    @Test
    void ruleTables() {
        TableKind kind = Rulebook.table("mortality-alerts");
        fuzz(
                5_000,
                text -> Problem.refuseAny(
                        Inspection.of(DecisionTable.read(kind, file(text), Languages.bundled()), Set.of("ministry"))),
                "rule,from,stratum,z >=,p95 <,in_episode,severity,message_pt,message_en\nA,2021-01-31,85+ | total,2.5,15%,yes,high,{z},{date}\n");
    }

    @Test
    void modelSpecifications() {
        fuzz(
                20_000,
                text -> Models.expand(text).forEach(Models::parse),
                "log(sarima(0,1,1)(0,1,1))",
                "sarima(0-2,1,0-1)(0,1,1)",
                "ets(A,Ad,N)",
                "theta",
                "mean(naive,ets)");
    }

    @Test
    void schedules() {
        HolidayCalendar holidays = Workspace.DEFAULTS.holidays("PT");
        fuzz(
                10_000,
                text -> Schedule.parse(text, ZoneId.of("Europe/Lisbon"), holidays)
                        .after(Instant.parse("2025-03-30T00:00:00Z")),
                "working days at 09:30",
                "first working day of the month at 08:00",
                "30 9 * * 1-5",
                "0 0/15 8-17 ? * MON#2",
                "0 0 8 LW * ?");
    }
}
