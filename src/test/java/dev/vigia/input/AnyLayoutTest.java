package dev.vigia.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.InputException;
import dev.vigia.forecast.Indicator;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * One simulated table is written in many layouts, with labels that no list of words knows. Each must give the same
 * figures or be refused, and so must the options that its reading settles.
 */
class AnyLayoutTest {
    private static final int LAYOUTS = Integer.getInteger("layouts", 150);

    /** The headings of the periods, and the cells that name the period which starts on a date. */
    private record Spelling(Frequency frequency, List<String> headings, Function<LocalDate, List<String>> cells) {
        Spelling(Frequency frequency, String heading, String pattern) {
            this(
                    frequency,
                    List.of(heading),
                    date -> List.of(
                            DateTimeFormatter.ofPattern(pattern, Locale.UK).format(date)));
        }
    }

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling(Frequency.DAILY, "date", "yyyy-MM-dd"),
            new Spelling(Frequency.DAILY, "päivä", "dd/MM/yyyy"),
            new Spelling(Frequency.DAILY, "when", "d MMM yyyy"),
            new Spelling(
                    Frequency.DAILY,
                    List.of("Date"),
                    date -> List.of(String.valueOf(ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), date)))),
            new Spelling(Frequency.WEEKLY, "start", "yyyy-MM-dd"),
            new Spelling(Frequency.WEEKLY, "viikko", "YYYY'W'ww"),
            new Spelling(Frequency.WEEKLY, "period", "YYYYww"),
            new Spelling(
                    Frequency.WEEKLY,
                    List.of("Year", "Week"),
                    date -> List.of(
                            String.valueOf(date.get(IsoFields.WEEK_BASED_YEAR)),
                            String.valueOf(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)))),
            new Spelling(Frequency.MONTHLY, "kuukausi", "yyyy'M'MM"),
            new Spelling(Frequency.MONTHLY, "aika", "yyyyMM"),
            new Spelling(Frequency.MONTHLY, "Data", "yyyy.MM"),
            new Spelling(Frequency.MONTHLY, "mes", "MMMM yyyy"),
            new Spelling(
                    Frequency.MONTHLY,
                    List.of("ano", "mês"),
                    date -> List.of(String.valueOf(date.getYear()), String.valueOf(date.getMonthValue()))));

    private static String word(Random random) {
        return IntStream.range(0, 3)
                .mapToObj(i -> "" + "BKLNPRVZ".charAt(random.nextInt(8)) + "aiouy".charAt(random.nextInt(5)))
                .reduce("", String::concat);
    }

    /** Some regions with their counts, and perhaps rows for their total and for a subtotal. */
    private record Country(Map<String, int[]> regions, Map<String, int[]> listed, int[] total) {
        static Country of(Random random, int cells, Function<Integer, Double> shape) {
            Map<String, int[]> regions = new LinkedHashMap<>();
            for (int count = 2 + random.nextInt(4); regions.size() < count; ) {
                double level = 40 + random.nextInt(600);
                regions.put(
                        word(random),
                        IntStream.range(0, cells)
                                .mapToDouble(cell -> level * shape.apply(cell))
                                .mapToInt(mean ->
                                        (int) Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian())))
                                .toArray());
            }
            List<Map.Entry<String, int[]>> rows = new ArrayList<>(regions.entrySet());
            int[] total = sum(regions.values().stream());
            if (regions.size() > 2 && random.nextInt(3) == 0) {
                rows.add(Map.entry(
                        word(random) + "s", sum(regions.values().stream().limit(2))));
            }
            if (random.nextInt(3) > 0) {
                rows.add(Map.entry(
                        List.of("Total", "T", word(random) + "x", word(random) + "q")
                                .get(random.nextInt(4)),
                        total));
            }
            Collections.shuffle(rows, random);
            Map<String, int[]> listed = new LinkedHashMap<>();
            rows.forEach(row -> listed.put(row.getKey(), row.getValue()));
            return new Country(regions, listed, total);
        }

        private static int[] sum(Stream<int[]> parts) {
            return parts.reduce((one, other) -> IntStream.range(0, one.length)
                            .map(i -> one[i] + other[i])
                            .toArray())
                    .orElseThrow();
        }
    }

    @SafeVarargs
    private static List<String> joined(List<String>... parts) {
        List<String> all = new ArrayList<>();
        for (List<String> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    private static WrittenTable layout(
            Random random, Spelling spelling, List<LocalDate> dates, Map<String, int[]> listed) {
        List<String> names = List.copyOf(listed.keySet());
        List<List<String>> rows = new ArrayList<>();
        int shape = random.nextInt(5);
        if (shape == 0) {
            IntStream.range(0, dates.size())
                    .forEach(t -> rows.add(joined(
                            spelling.cells.apply(dates.get(t)),
                            names.stream()
                                    .map(name -> String.valueOf(listed.get(name)[t]))
                                    .toList())));
            return new WrittenTable(joined(spelling.headings, names), rows, 0);
        }
        if (shape == 1 && spelling.headings.size() == 1) {
            names.forEach(name -> rows.add(joined(
                    List.of(name),
                    Arrays.stream(listed.get(name)).mapToObj(String::valueOf).toList())));
            return new WrittenTable(
                    joined(
                            List.of("alue"),
                            dates.stream()
                                    .map(date -> spelling.cells.apply(date).get(0))
                                    .toList()),
                    rows,
                    0);
        }
        boolean withCodes = random.nextBoolean();
        for (String name : names) {
            List<String> labels = withCodes ? List.of(name, "C" + names.indexOf(name)) : List.of(name);
            IntStream.range(0, dates.size())
                    .forEach(t -> rows.add(joined(
                            labels, spelling.cells.apply(dates.get(t)), List.of(String.valueOf(listed.get(name)[t])))));
        }
        return new WrittenTable(
                joined(
                        withCodes ? List.of("alue", "koodi") : List.of("alue"),
                        spelling.headings,
                        List.of(word(random))),
                rows,
                withCodes ? 2 : 1);
    }

    /** Returns the number of layouts that were refused. */
    private static long refusals(Consumer<Random> trial) {
        return IntStream.range(0, LAYOUTS)
                .filter(seed -> {
                    try {
                        trial.accept(new Random(1_000_003L * seed));
                        return false;
                    } catch (InputException refused) {
                        return true;
                    } catch (AssertionError wrong) {
                        throw new AssertionError("with the seed " + seed, wrong);
                    }
                })
                .count();
    }

    private static List<LocalDate> dates(Frequency frequency) {
        LocalDate first = frequency == Frequency.WEEKLY ? LocalDate.of(2020, 6, 1) : LocalDate.of(2019, 1, 1);
        return IntStream.range(0, 60).mapToObj(t -> frequency.plus(first, t)).toList();
    }

    private static MortalityInput deaths(Source source, ReadOptions options) {
        return new MortalityReader(options, MortalityReader.USUAL_AGE_GROUPS).read(source);
    }

    @Test
    void deathsAddUpToTheSameTotal() {
        long refused = refusals(random -> {
            Spelling spelling = SPELLINGS.get(random.nextInt(SPELLINGS.size()));
            List<LocalDate> dates = dates(spelling.frequency);
            Country country = Country.of(random, dates.size(), t -> 1 + 0.2 * Math.cos(t / 4.0));
            Source source = layout(random, spelling, dates, country.listed).save(random);
            MortalityInput first = deaths(source, ReadOptions.AUTOMATIC);
            for (MortalityInput input :
                    List.of(first, pinned(() -> deaths(source, first.reading().options())))) {
                TimeSeries total = input.series().get(Stratum.TOTAL);
                assertThat(total.start()).isEqualTo(dates.get(0));
                assertThat(total.frequency()).isEqualTo(spelling.frequency);
                assertThat(total.values())
                        .containsExactly(
                                Arrays.stream(country.total).asDoubleStream().toArray());
            }
        });
        assertThat(refused).isLessThan(LAYOUTS / 5);
    }

    /** The options that a reading settles must never be refused. */
    private static <T> T pinned(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException refused) {
            throw new AssertionError(refused);
        }
    }

    @Test
    void indicatorsGiveTheSameSeries() {
        long refused = refusals(random -> {
            Spelling spelling = SPELLINGS.get(random.nextInt(SPELLINGS.size()));
            List<LocalDate> dates = dates(spelling.frequency);
            Country country = Country.of(random, dates.size(), t -> 1 + t / 50.0);
            Source source = layout(random, spelling, dates, country.listed).save(random);
            Function<ReadOptions, IndicatorTable> read =
                    options -> IndicatorTable.read(TableReader.read(source, options), IndicatorTable.Options.PLAIN);
            IndicatorTable first = read.apply(ReadOptions.AUTOMATIC);
            for (IndicatorTable table :
                    List.of(first, pinned(() -> read.apply(first.reading().options())))) {
                assertThat(table.entries())
                        .extracting(IndicatorTable.Entry::name)
                        .containsExactlyInAnyOrderElementsOf(country.listed.keySet());
                for (IndicatorTable.Entry entry : table.entries()) {
                    Indicator series = entry.reader().get();
                    assertThat(series.lastDate()).contains(dates.get(dates.size() - 1));
                    assertThat(series.history().values())
                            .containsExactly(Arrays.stream(country.listed.get(entry.name()))
                                    .asDoubleStream()
                                    .toArray());
                }
                assertThat(table.sums()).hasSize(country.listed.size() - country.regions.size());
            }
        });
        assertThat(refused).isLessThan(LAYOUTS / 10);
    }

    @Test
    void aTriangleGivesTheSameReports() {
        int days = 30;
        double[] shares = {0.4, 0.35, 0.15, 0.06, 0.04};
        LocalDate start = LocalDate.of(2023, 1, 2);
        long refused = refusals(random -> {
            Country country = Country.of(random, days * shares.length, cell -> shares[cell % shares.length]);
            boolean running = random.nextBoolean();
            int shape = random.nextInt(4);
            List<List<String>> rows = new ArrayList<>();
            country.listed.forEach((name, counts) -> IntStream.range(0, days).forEach(day -> {
                String died = start.plusDays(day).toString();
                List<String> figures = IntStream.range(0, Math.min(shares.length, days - day))
                        .mapToObj(delay -> String.valueOf(Arrays.stream(
                                        counts,
                                        day * shares.length + (running ? 0 : delay),
                                        day * shares.length + delay + 1)
                                .sum()))
                        .toList();
                if (shape == 0) {
                    rows.add(joined(List.of(name, died), figures));
                } else if (shape == 1) {
                    rows.add(joined(List.of(name, died), Collections.nCopies(day, ""), figures));
                } else {
                    IntStream.range(0, figures.size()).forEach(delay -> {
                        String reported = start.plusDays(day + delay).toString();
                        rows.add(List.of(
                                name, shape == 2 ? died : reported, shape == 2 ? reported : died, figures.get(delay)));
                    });
                }
            }));
            List<String> headings = shape == 0
                    ? List.of("0", "1", "2", "3", "4")
                    : shape == 1
                            ? start.datesUntil(start.plusDays(days))
                                    .map(LocalDate::toString)
                                    .toList()
                            : List.of(word(random) + "b", word(random) + "c");
            Source source =
                    new WrittenTable(joined(List.of("alue", word(random) + "a"), headings), rows, 1).save(random);
            MortalityInput first = deaths(source, ReadOptions.AUTOMATIC);
            for (MortalityInput input :
                    List.of(first, pinned(() -> deaths(source, first.reading().options())))) {
                for (int day = 0; day < days; day++) {
                    for (int delay = 0; delay < Math.min(shares.length, days - day); delay++) {
                        assertThat(input.feed()
                                        .triangle(Stratum.TOTAL)
                                        .reportedBy(Feed.day(start) + day, Feed.day(start) + day + delay))
                                .isEqualTo(Arrays.stream(
                                                country.total, day * shares.length, day * shares.length + delay + 1)
                                        .sum());
                    }
                }
            }
        });
        assertThat(refused).isLessThan(LAYOUTS / 5);
    }
}
