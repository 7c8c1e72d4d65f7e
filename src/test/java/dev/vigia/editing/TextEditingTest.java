package dev.vigia.editing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.DeclinedException;
import dev.vigia.editing.text.CsvText;
import dev.vigia.editing.text.LineMerge;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.Source;
import dev.vigia.workspace.Settings;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TextEditingTest {
    private static final String REPORT = """
            # Kept by the statistics unit 📈
            kind: mortality
            schedule: working days at 09:30   # agreed with the minister
            title:
              pt: "Óbitos # diários"   # short
              # English is for the website.
              en: Deaths

            # Known events.
            baseline:
              exclude:
                - {name: flu, from: 2012-01-23, to: 2012-03-25}   # severe
                - name: heat
                  from: 2013-06-23
                  to: 2013-07-14
            # The end.
            """;

    @Test
    void aChangeTouchesOnlyItsOwnValue() {
        YamlText report = new YamlText(REPORT);
        assertThat(report.with("schedule", "Mondays at 08:00").text())
                .isEqualTo(REPORT.replace("working days at 09:30", "Mondays at 08:00"));
        assertThat(report.with("title.en", "It's: #1").text())
                .isEqualTo(REPORT.replace("en: Deaths", "en: 'It''s: #1'"));
        assertThat(report.with("paused", "yes").text())
                .isEqualTo(REPORT.replace("# The end", "paused: yes\n# The end"));
        assertThat(report.with("paused", "yes").without("paused").text()).isEqualTo(REPORT);
        assertThat(report.withItem("baseline.exclude", Map.of("name", "cold")).text())
                .isEqualTo(REPORT.replace("# The end", "    - {name: cold}\n# The end"));
        assertThat(new YamlText("a: {b: 1, c: 2}\n")
                        .without("a.c")
                        .with("a.d", "3")
                        .without("a.b")
                        .text())
                .isEqualTo("a: {d: 3}\n");
    }

    @Test
    void commentsOutliveTheValuesBesideThem() {
        YamlText report = new YamlText(REPORT)
                .without("title")
                .withoutItem("baseline.exclude", 0)
                .without("schedule");
        assertThat(report.text())
                .contains("# short", "# English is", "# severe", "# agreed")
                .doesNotContain("diários", "flu");
        assertThat(report.items("baseline.exclude"))
                .containsExactly(Map.of("name", "heat", "from", "2013-06-23", "to", "2013-07-14"));
    }

    @Test
    void aValueThatOtherKeysShareIsNotChanged() {
        assertThatThrownBy(() -> new YamlText("company: &name Acme\ntitle: *name\n").with("company", "Other"))
                .isInstanceOf(DeclinedException.class);
    }

    @Property(tries = 300, seed = "17")
    void noTextBecomesStructure(@ForAll("awkward") String typed) {
        String text = new YamlText("kind: forecast\ntitle: {pt: x}\n")
                .with("title.en", "a" + typed + "z")
                .with("company", typed)
                .text();
        Settings read = Settings.read(Source.ofBytes("report.yaml", text.getBytes(UTF_8)));
        assertThat(read.keys()).isSubsetOf("kind", "title", "company");
        assertThat(read.section("title").keys()).containsExactly("pt", "en");
        assertThat(read.section("title").text("en")).contains("a" + typed.replaceAll("[\n\u0085\u2028]+", " ") + "z");
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.strings()
                .withChars("a1 :#'\"{}[],&*!|>%@`-?~\\\n\u0085\u2028é")
                .ofMaxLength(12);
    }

    @Test
    void aTableKeepsItsCommentsSeparatorAndOtherRows() {
        CsvText table = new CsvText(
                "# Payments\ndate;amount;note\n2024-01-05; 10,5;\"two\nlines\"\n# checked\n2024-02-05;20\n2024-03-05;30;\n");
        assertThat(table.withRows(Map.of(
                                1,
                                List.of("2024-02-05", "-25", "a;b"),
                                2,
                                List.of(),
                                3,
                                List.of("2024-04-05", "40", "")))
                        .text())
                .isEqualTo(
                        "# Payments\ndate;amount;note\n2024-01-05; 10,5;\"two\nlines\"\n# checked\n2024-02-05;-25;\"a;b\"\n2024-04-05;40;\n");
        assertThatThrownBy(() -> table.withRows(Map.of(0, List.of("=1+1", "", ""))))
                .isInstanceOf(DeclinedException.class);
    }

    @Test
    void changesToDifferentLinesAreMergedAndThoseToOneLineAreNot() {
        assertThat(LineMerge.of("a\nb\nc\nd\n", "A\nb\nc\nd\nmine\n", "a\nb\nd\ntheirs\n"))
                .contains("A\nb\nd\ntheirs\nmine\n");
        assertThat(LineMerge.of("a\nb\n", "a\nB\n", "a\nbee\n")).isEmpty();
        assertThat(new FileEdit("t.csv", "a,b\n1,2\n", "a,b\n1,2\n3,4\n").appliedTo("b,a\n2,1\n"))
                .isEmpty();
    }
}
