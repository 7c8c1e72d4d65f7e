package dev.vigia;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageTest {
    private static final Languages LANGUAGES = Languages.bundled()
            .with(List.of(
                    file(
                            "en",
                            "files = {0, plural, =0 {no file} one {a file} other {{0} files}} in {1}\nonly = English"),
                    file("pt", "files = {0, plural, one {um ficheiro} other {# ficheiros}} em {1}"),
                    file("pt_BR", "list.or = {0} ou então {1}"),
                    file(
                            "pl",
                            "files = {0, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}} w {1}")));

    private static MessageFile file(String code, String text) {
        return MessageFile.of("messages_" + code + ".properties", () -> text).orElseThrow();
    }

    private static String say(String code, Message message) {
        return LANGUAGES.named(code).say(message).replace('\u00A0', ' ');
    }

    /** The Polish forms are those of Unicode's CLDR. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 0 | no file in x
            en | 1 | a file in x
            en | 1234567 | 1,234,567 files in x
            pt | 0 | 0 ficheiros em x
            pt | 1 | um ficheiro em x
            pt | 12345.5 | 12 345,5 ficheiros em x
            pl | 1 | 1 plik w x
            pl | 22 | 22 pliki w x
            pl | 12 | 12 plików w x
            pl | 1.5 | 1,5 pliku w x
            """)
    void pluralsAndNumbersFollowTheLanguage(String code, BigDecimal count, String expected) {
        assertThat(say(code, Message.of("files", count, "x"))).isEqualTo(expected);
    }

    @Test
    void aLanguageTakesWhatItLacksFromItsParentAndThenFromEnglish() {
        assertThat(say("pt-BR", Message.anyOf(List.of("a", "b", "c")))).isEqualTo("a, b ou então c");
        assertThat(say("pt-BR", Message.allOf(List.of("a", "b")))).isEqualTo("a e b");
        assertThat(say("pt-BR", Message.of("only"))).isEqualTo("English");
        assertThat(LANGUAGES.named("pt-BR").lacks("list.and")).isFalse();
        assertThat(LANGUAGES.named("pt-BR").lacks("only")).isTrue();

        Message title = Message.translated(Map.of("pl", "Zgony", "en", "Deaths"));
        assertThat(say("pl", title)).isEqualTo("Zgony");
        assertThat(say("pt", title)).isEqualTo("Deaths");
        assertThat(say("en", Message.translated(Map.of("pl", "Zgony")).orElse("built in")))
                .isEqualTo("built in");
    }

    @Test
    void anUnknownKeyStillShowsItsArguments() {
        assertThat(say("pt", Message.of("error.gone", "a.csv", 3))).isEqualTo("error.gone a.csv, 3");
    }

    @Test
    void aSecretIsHiddenAtEveryDepthAndTheKeysStay() {
        Message reply = Message.sentences(Message.verbatim("no: pt"), Message.translated(Map.of("pt", "chave pt")));
        assertThat(say(
                        "pt",
                        reply.at(Places.row("pt.csv", 1200))
                                .withTexts(text -> text.replace("pt", "...").strip())))
                .isEqualTo("....csv, linha 1200: no: ... chave ...");
    }

    @Test
    void theReleasedConstructorsGiveTheSameText() {
        assertThat(new InputException("a.csv, row 2", "it is {0}", "Mend it").at("b"))
                .hasMessage("b: a.csv, row 2: it is {0}. Mend it.");
    }

    @Property(tries = 300, seed = "7")
    void aUsersTextStaysAsItIs(@ForAll String text) {
        String typed = "{0}{1, plural, one {#}}$1\\" + text;
        assertThat(LANGUAGES.english().say("files", 2, typed)).isEqualTo("2 files in " + typed);
    }

    @Property(tries = 300, seed = "7")
    void aStoredMessageComesBackWhole(@ForAll String text, @ForAll long count, @ForAll double number) {
        Message message = Message.of(
                        "files", count, Message.of("x", text, number, LocalDate.of(2024, 2, 29), List.of(text, 1)))
                .orElse(Message.translated(Map.of("pt", text)));
        assertThat(MessageJson.read(MessageJson.write(message))).isEqualTo(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.csv: the file is empty. Supply one.
            {"message":["cut short
            """)
    void whatEarlierReleasesStoredIsShownAsItIs(String stored) {
        assertThat(say("pt", MessageJson.read(stored))).isEqualTo(stored);
    }

    @Test
    void aChoiceIsAcceptedAsAnyLanguageShowsIt() {
        List<String> methods = List.of("logistic", "chain-ladder", "uncorrected");
        String shown = LANGUAGES.named("Português").say("value.uncorrected");
        assertThat(LANGUAGES.choice(methods, shown.toUpperCase(Locale.ROOT))).contains("uncorrected");
        assertThat(LANGUAGES.choice(methods, "CHAIN_LADDER")).contains("chain-ladder");
        assertThat(LANGUAGES.choice(methods, "something else")).isEmpty();
        assertThat(LANGUAGES.choice(List.of("info", "low"), "Notice"))
                .as("shown for both")
                .isEmpty();
    }
}
