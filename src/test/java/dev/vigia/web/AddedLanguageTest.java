package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Names;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.TestLanguage;
import dev.vigia.store.Account;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A workspace that adds a language by files alone shows no English in it: in a PDF, a mail, a page or an error. */
@Tag("slow")
class AddedLanguageTest {
    private static final List<String> REPORTS = List.of("exploration", "forecast", "fuel", "mortality");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{2,}");

    /** Addresses, time zones, commands, files, flags, placeholders, the ids of runs, and the specifications of models. */
    private static final Pattern NOT_WORDS = Pattern.compile(
            "\\S*(://|@|_|/[A-Za-z])\\S*|\\S+\\.(csv|xlsx|yaml|json|pdf|svg|geojson|drl)|Português|English|--[a-z-]+|[0-9a-f]{12,}|[a-z-]+\\(\\S*\\)|vigia( [a-z]+)+|\\{\\w+}");

    @TempDir
    static Path folder;

    private static Sandbox sandbox;
    private static Served served;

    /** The words of the user's own data, and Vigia's names for what users type. They are the same in every language. */
    private static final Set<String> NAMES = new HashSet<>();

    private final SoftAssertions softly = new SoftAssertions();

    @BeforeAll
    static void serve() throws Exception {
        sandbox = Sandbox.example(folder);
        TestLanguage.addTo(sandbox);
        sandbox.write("config/vigia.yaml", "languages: [xx]\ntime-zone: Europe/Lisbon\n");
        sandbox.recipients("a@example.org,ministry|epidemiology|analysts,xx,,", "b@example.org,operator,xx,,");
        for (Path file : sandbox.files("examples", ".csv")) {
            words(Files.readString(file).replace('_', ' ')).forEach(NAMES::add);
        }
        NAMES.addAll(REPORTS);
        for (Cli.Row row : Cli.Row.parse(sandbox.read("rules/forecast-candidates.csv"))) {
            words(row.text("policy") + " " + row.text("model").replaceAll("\\(.*", ""))
                    .forEach(NAMES::add);
        }
        words(
                        "Vigia Westgard ARIMA Theta Box Jenkins STN EUR NZ STP SHA OpenAPI UTC aicc mae mape pt en xx test unpackaged out")
                .forEach(NAMES::add);
        Stream.of(Account.Role.values()).map(Names::of).forEach(NAMES::add);
        served = Served.start(sandbox, new SimulatedClock("2025-07-18T09:00:00Z").system())
                .staffed();
        for (String report : REPORTS) {
            served.run(report);
        }
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(found -> found.group().toLowerCase(Locale.ROOT));
    }

    /** Returns each English word with the text around it. */
    private static Map<String, String> english(String text) {
        String plain = NOT_WORDS.matcher(text).replaceAll(" ").replaceAll("\\s+", " ");
        Map<String, String> found = new TreeMap<>();
        WORD.matcher(plain)
                .results()
                .filter(word -> !NAMES.contains(word.group().toLowerCase(Locale.ROOT)))
                .forEach(word -> found.putIfAbsent(word.group(), around(plain, word)));
        return found;
    }

    private static String around(String text, MatchResult word) {
        return text.substring(Math.max(0, word.start() - 30), Math.min(text.length(), word.end() + 30));
    }

    private void assertNoEnglish(String what, String text) {
        softly.assertThat(text).as(what).containsPattern("\\p{IsGreek}");
        softly.assertThat(english(text)).as(what).isEmpty();
    }

    @AfterEach
    void reportAll() {
        softly.assertAll();
    }

    @Test
    void rulesCheckFindsNothingLacking() {
        assertThat(sandbox.vigia("rules", "check").succeeded().err()).doesNotContain("English");
    }

    @Test
    void noPdfHasEnglish() throws IOException {
        List<Path> pdfs = sandbox.files("out", ".pdf");
        assertThat(pdfs).hasSize(5).allMatch(pdf -> pdf.toString().endsWith("-xx.pdf"));
        for (Path pdf : pdfs) {
            assertNoEnglish(pdf.getFileName().toString(), Cli.pdfText(pdf));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nowcast @feed.csv",
                "nowcast @feed.csv --method logistic --coefficients",
                "excess @feed.csv --history @history.csv --from 2025-06-01 --to 2025-07-16",
                "evaluate @feed.csv --from 2025-06-20 --to 2025-06-21",
                "forecast @indicators.csv --horizon 40 --totals month --cap 900 --leave-out 2025-01",
                "describe @indicators.csv",
                "prices @shipments.csv --structure STP --outside jet",
                "simulate @shipments.csv --structure STP --outside jet --paths 50"
            })
    void noAnalysisHasEnglishInItsPdfOrItsWarnings(String command) throws IOException {
        Path pdf = sandbox.file("analysis.pdf");
        Stream<Object> words = Stream.of(command.split(" ", -1))
                .map(word -> word.startsWith("@") ? sandbox.file("examples/simulated-" + word.substring(1)) : word);
        String said = sandbox.vigia(Stream.concat(words, Stream.of("--language", "xx", "--pdf", pdf))
                        .toArray())
                .succeeded()
                .err();
        assertNoEnglish(command, said + Cli.pdfText(pdf));
    }

    @Test
    void noMailHasEnglish() throws IOException {
        assertThat(sandbox.mail("a@example.org"))
                .hasSizeGreaterThanOrEqualTo(REPORTS.size())
                .allSatisfy(mail -> assertNoEnglish("mail", mail.subject() + " " + mail.text()));
    }

    @Test
    void noPageHasEnglish() {
        Visitor admin = Visitor.signedIn(served, "admin").with("Accept-Language", "xx, en;q=0.5");
        String draft = Visitor.location(admin.post("/rules/mortality-alerts/drafts"));
        admin.post(draft, "revision", Visitor.field(admin.page(draft), "revision"), "cell-0-1", "?", "cell-1-5", "9");
        byte[] feed = sandbox.read("examples/simulated-indicators.csv").getBytes(UTF_8);
        String upload = Visitor.location(admin.upload("/reports/forecast/runs", "simulated-new.csv", feed));
        assertThat(upload).startsWith("/uploads/");
        assertNoEnglish(
                "a refused file",
                shown(Visitor.text(admin.upload(
                        "/reports/forecast/runs", "a.csv", "date,x\n2024-01-01,1\n2024-02-31,2\n".getBytes(UTF_8)))));

        for (String file :
                List.of("date,x\n2020-01,1\n2020-13,2\n", "date,x\n2020-01-01,?\n", "date,x\n2020-01-01,1\n")) {
            String reading = Visitor.location(admin.upload("/setup/new", "a.csv", file.getBytes(UTF_8)));
            assertNoEnglish(file, shown(admin.page(reading)));
        }
        admin.post("/setup/reports/exploration", "data::date", "?");
        String refused = Visitor.location(admin.post("/setup/reports/exploration", "do", "review"));
        assertNoEnglish("a refused change", shown(admin.page(refused)));

        Set<String> seen = new HashSet<>();
        Deque<String> paths = new ArrayDeque<>(List.of("/", draft, draft + "/review?years=0", upload, "/runs/none"));
        while (!paths.isEmpty()) {
            String path = paths.remove();
            // A review without a number of years would replay the history.
            if (path.contains("/files/")
                    || path.contains("/preview/")
                    || path.matches(".*/review(\\?years=[1-9].*)?")
                    || !seen.add(path.replaceFirst("\\?.*", ""))) {
                continue;
            }
            HttpResponse<byte[]> answer = admin.get(path);
            if (answer.headers().firstValue("Content-Type").orElse("").startsWith("text/html")) {
                assertNoEnglish(path, shown(Visitor.text(answer)));
                Pattern.compile("<a [^>]*?href=\"(/[^\"#]*)")
                        .matcher(Visitor.text(answer))
                        .results()
                        .forEach(link -> paths.add(StringEscapeUtils.unescapeHtml4(link.group(1))));
            }
        }
        assertThat(seen).hasSizeGreaterThan(50).contains("/audit", "/setup/reports/fuel", "/setup/organisation");
    }

    /** Returns the words that a page shows or speaks, without code, and without what it marks as another language. */
    private static String shown(String html) {
        String marked = html.replaceAll("(?s)<(code|script|textarea)\\b.*?</\\1>", " ")
                .replaceAll("(?s)<(a|span|option)\\b[^>]* lang=\"(?!xx).*?</\\1>", " ");
        return StringEscapeUtils.unescapeHtml4(
                marked.replaceAll("<[^>]*? (?:aria-label|title|alt|placeholder)=\"([^\"]*)[^>]*>", " $1 ")
                        .replaceAll("<[^>]*>", " "));
    }

    @Test
    void theCommandLineRefusesInIt() {
        sandbox.write("bad.csv", "date,x\n2024-01-01,1\n2024-02-31,2\n");
        for (List<?> command : List.of(
                List.of("forecast", sandbox.file("bad.csv"), "--horizon", "2"),
                List.of("forecast", sandbox.file("bad.csv")),
                List.of("forecast", sandbox.file("bad.csv"), "--horizon", "?"),
                List.of("excess", sandbox.file("none.csv"), "--from", "2024-01-01", "--to", "2024-02-01"),
                List.of("runs", "--limt", "1"),
                List.of("run", "x"),
                List.of("sign", "x"))) {
            Object[] arguments = Stream.concat(command.stream(), Stream.of("--language", "xx"))
                    .toArray();
            assertNoEnglish(command.get(0).toString(), sandbox.vigia(arguments).refusal());
        }
    }
}
