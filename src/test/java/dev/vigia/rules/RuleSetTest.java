package dev.vigia.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.InputException;
import dev.vigia.input.Source;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSetTest {
    /** A fact with a field of each type. */
    public record Sample(
            LocalDate date,
            String stratum,
            double z,
            int daysRunning,
            @Unit(Unit.Kind.PROBABILITY) double chance,
            boolean open)
            implements Fact {}

    private static final Sample SAMPLE = new Sample(LocalDate.of(2021, 6, 1), "85+", 3.5, 2, 0.4, true);

    private static RuleSet load(String table, String... drl) {
        RuleFiles files = new RuleFiles() {
            @Override
            public Source table(String name) {
                return Source.ofBytes("rules/sample.csv", table.getBytes(UTF_8));
            }

            @Override
            public Source logic(String name) {
                return Source.ofBytes("rules/own.drl", name.getBytes(UTF_8));
            }
        };
        return RuleSet.load(
                files,
                List.of(new TableKind("sample", Sample.class, List.of(TableKind.Result.text("message", false)))),
                List.of(drl));
    }

    private static List<Decision> fire(String table, Sample fact) {
        return load(table)
                .fire(List.of(fact))
                .all(
                        Decision.class,
                        Comparator.comparingInt(decision -> decision.row().position()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "z >=#3,5#true",
                "z >#3,5#false",
                "Z ≤#3.5#true",
                "days running !=#2#false",
                "chance <#41%#true",
                "stratum#75-84 | 85+#true",
                "stratum <>#85+#false",
                "open#sim#true",
                "open#no#false",
                "from#2021-06-01#true",
                "until#31/05/2021#false",
                "z >=#''#true"
            })
    void aCellIsATypedCondition(String heading, String cell, boolean fires) {
        assertThat(fire("rule;" + heading + "\nOne;" + cell + "\n", SAMPLE)).hasSize(fires ? 1 : 0);
    }

    @Test
    void anUnknownNumberMeetsNoCondition() {
        assertThat(fire("rule,z >=,z <\nHigh,0,\nLow,,0\n", new Sample(SAMPLE.date(), "", Double.NaN, 0, 0, false)))
                .isEmpty();
    }

    @Test
    void aDecisionCarriesItsRowAndValues() {
        Decision decision = fire("rule,z >=,message\nNever,9,\n\nElderly,3,z is {z} in {stratum}\n", SAMPLE)
                .get(0);
        assertThat(List.of(
                        decision.row().name(),
                        decision.row().file(),
                        decision.row().rowNumber()))
                .containsExactly("Elderly", "sample.csv", 4);
        assertThat(decision.text(
                        "message", field -> field.valueIn(decision.fact()).toString()))
                .isEqualTo("z is 3.5 in 85+");
    }

    @Test
    void aCellThatLooksLikeCodeStaysText() {
        String code = "x\") then System.exit(1); end rule \"$1 \\";
        String cell = "\"" + code.replace("\"", "\"\"") + "\"";
        List<Decision> decisions = fire(
                "rule,stratum,message\n" + String.join(",", cell, cell, cell) + "\n",
                new Sample(SAMPLE.date(), code, 0, 0, 0, false));
        assertThat(decisions)
                .singleElement()
                .satisfies(decision ->
                        assertThat(decision.text("message", Field::name)).isEqualTo(code));
    }

    @Test
    void everyProblemIsReportedAtOnce() {
        assertThatThrownBy(() -> load("rule,z >=,chance >=,message\nA,high,,\nB,,80,{stratun}\n"))
                .hasMessageContainingAll(
                        "row 2, column \"z >=\": \"high\" is not a number",
                        "row 3, column \"chance >=\": a probability cannot be 80",
                        "Did you mean \"stratum\"?");
        assertThatThrownBy(() -> load("rule,days_runing >=,stratum >\nA,1,a\n"))
                .hasMessageContainingAll("Did you mean \"days_running\"?", "\">\" cannot compare this field");
    }

    @Test
    void aBrokenDrlFileIsNamedWithItsLine() {
        assertThatThrownBy(() -> load("rule\nA\n", "package own\nrule \"x\"\nwhen\n Nothing(\nthen end"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rules/own.drl, line");
    }
}
