package dev.vigia.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorTranslatorTest {
    private static final Path SOURCE = Path.of("src/main/java/dev/vigia");
    /** Rules, accounts and the console have words in both languages. The rest is for the terminal, or is no message. */
    private static final Pattern NOT_TRANSLATED = Pattern.compile(
            "(accounts|cli|rules|simulation|stats|store|web)/.*|input/(ReadOption|YearPart)\\.java|(Declined|Input)Exception.java|Words.java|Release.java");

    private static final Pattern THREE_WORDS = Pattern.compile("(?:(?:^|[^|]* )[A-Za-z][a-z']*[,:;]?(?= |$)){3}[^|]*");

    private static Set<String> sentences(boolean all) throws IOException {
        try (Stream<Path> files = Files.walk(SOURCE)) {
            return SourceSentences.in(files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> all
                            || !NOT_TRANSLATED
                                    .matcher(SOURCE.relativize(file).toString().replace('\\', '/'))
                                    .matches())
                    .toList());
        }
    }

    private static List<String> english() {
        return ErrorTranslator.lines().stream()
                .map(line -> line.split("\t", -1)[0])
                .toList();
    }

    @Test
    void everySentenceOfTheCodeIsInTheCatalogue() throws IOException {
        assertThat(sentences(false).stream()
                        .filter(THREE_WORDS.asMatchPredicate())
                        .filter(sentence -> !sentence.startsWith("#")))
                .hasSizeGreaterThan(500)
                .isSubsetOf(english());
    }

    @Test
    void theCatalogueHasNoSentenceThatIsGone() throws IOException {
        Set<String> made = sentences(true);
        String worded = Files.readString(Path.of("report-templates/messages-forecast_en.properties"));
        assertThat(english())
                .filteredOn(entry -> entry.contains(" ") && !made.contains(entry) && !worded.contains(entry))
                .isEmpty();
    }

    @Test
    void everyTranslationHasThePartsOfItsSentence() {
        Pattern part = Pattern.compile("\\{\\d}");
        assertThat(ErrorTranslator.lines().stream()
                        .map(line -> line.split("\t", -1))
                        .filter(pair -> pair.length == 2))
                .isNotEmpty()
                .allSatisfy(pair -> assertThat(part.matcher(pair[1]).results().map(MatchResult::group))
                        .as(pair[0])
                        .containsExactlyInAnyOrderElementsOf(part.matcher(pair[0])
                                .results()
                                .map(MatchResult::group)
                                .toList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.csv, row 3, column "day": "x" is not a number. Correct it, or leave the cell empty if the value is unknown. | a.csv, linha 3, coluna "day": "x" não é um número. Corrija-o, ou deixe a célula vazia se o valor é desconhecido.
            a.xlsx, sheet "Keep one", row 2: "Correct it. Now: year" is not a date. | a.xlsx, folha "Keep one", linha 2: "Correct it. Now: year" não é uma data.
            "2024.01" could be a month or a quarter, and the other rows do not tell. Choose with --period month or --period quarter. | "2024.01" pode indicar mês ou trimestre, e as outras linhas não o esclarecem. Escolha com --period month ou --period quarter.
            a.csv: there is no column "dat". Did you mean "date"? The choices are: day, year. | a.csv: não há nenhuma coluna "dat". Queria dizer "date"? As opções são: day, year.
            a.csv, row 2: every row is impossible; here, the count is negative. | a.csv, linha 2: todas as linhas são impossíveis; nesta, a contagem é negativa.
            a.csv: 550 5.7.1 Relaying denied. Try again. | a.csv: 550 5.7.1 Relaying denied. Tente de novo.
            """)
    void translatesPlacesCausesAndRemediesButNotTheUsersText(String english, String portuguese) {
        assertThat(ErrorTranslator.toPortuguese(english)).isEqualTo(portuguese);
    }
}
