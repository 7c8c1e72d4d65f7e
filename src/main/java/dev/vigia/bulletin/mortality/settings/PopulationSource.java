package dev.vigia.bulletin.mortality.settings;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.input.ColumnText;
import dev.vigia.input.FileTree;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.input.mortality.PopulationFile;
import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.option.GivenValue;
import dev.vigia.option.OptionValues;
import dev.vigia.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The population as the user gives it: one number for the whole country, a file, or nothing. */
public record PopulationSource(Optional<Long> people, Optional<InputSettings> file) {

    public static final PopulationSource NONE = new PopulationSource(Optional.empty(), Optional.empty());

    /** No country loses this part of its people in a year, so a higher figure means that the population is in thousands. */
    private static final double IMPOSSIBLE_YEARLY_RATE = 0.2;

    public static PopulationSource of(OptionValues values, NamedFiles files) {
        Optional<GivenValue> given = values.first(MortalityOptions.POPULATION);
        Optional<Long> people = given.map(GivenValue::text)
                .filter(text -> text.matches("[1-9]\\d{0,10}"))
                .map(Long::valueOf);
        return new PopulationSource(people, people.isPresent() ? Optional.empty() : given.map(files::existing));
    }

    /**
     * Returns the population of the strata of {@code deaths}.
     *
     * @param ofDeaths how the deaths were read
     * @throws InputException if the file cannot be matched to them, or if it has too few people for so many deaths
     */
    public Population read(FileTree files, Map<Stratum, TimeSeries> deaths, ReadOptions ofDeaths) {
        Population population = file.map(input -> PopulationFile.read(table(input, files, ofDeaths), deaths))
                .or(() -> people.map(count -> new Population(Map.of(Stratum.TOTAL, Map.of(0, (double) count)))))
                .orElse(Population.NONE);
        TimeSeries total = requireNonNull(deaths.get(Stratum.TOTAL));
        double aYear =
                Arrays.stream(total.values()).filter(Double::isFinite).average().orElse(0)
                        * 365.25
                        / Periods.of(total.frequency(), total.start()).meanDays();
        population.on(Stratum.TOTAL, total.date(total.size() / 2)).ifPresent(count -> {
            if (aYear > IMPOSSIBLE_YEARLY_RATE * count) {
                throw InputException.of(
                                "error.population-too-small",
                                String.valueOf(Math.round(count)),
                                String.valueOf(Math.round(aYear)))
                        .at(file.map(input -> Message.verbatim(input.path().toString()))
                                .orElse(MortalityOptions.POPULATION.label()));
            }
        });
        return population;
    }

    /** A choice of rows among the deaths, such as one country, also applies to a table of population that has that column. */
    private static Table table(InputSettings input, FileTree files, ReadOptions ofDeaths) {
        Table whole = TableReader.read(files.open(input.path()), input.options());
        ReadOptions options = input.options();
        for (ColumnText condition : ofDeaths.all(ReadOption.WHERE)) {
            if (!input.options().has(ReadOption.WHERE)
                    && whole.find(List.of(condition.column())).isPresent()) {
                options = options.with(ReadOption.WHERE, condition.column() + "=" + condition.text());
            }
        }
        return options.has(ReadOption.WHERE) ? TableReader.read(files.open(input.path()), options) : whole;
    }
}
