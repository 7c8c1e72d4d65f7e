package dev.vigia.web;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import dev.vigia.Daemon;
import dev.vigia.Needs;
import dev.vigia.input.Source;
import dev.vigia.workspace.Outputs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** A real browser. It keeps a picture of each page that it is told to, in {@code target/screenshots}. */
final class Chromium implements AutoCloseable {
    private static final int DESK = 1280;
    private static final int PHONE = 390;

    private static final int TALLEST_PICTURE = 2400;

    /** Lists each element that breaks a rule of WCAG 2.2 at level A or AA. */
    private static final String AUDIT = """
        const done = arguments[0];
        axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'], preload: false})
            .then(result => done(result.violations.flatMap(rule => rule.nodes.map(node => rule.id + ' at ' + node.target))))
            .catch(error => done([String(error)]));
        """;

    /** Lists the links, buttons and labels of state that lie partly outside the window. */
    private static final String CUT_OFF = """
        return [...document.querySelectorAll('main :is(a, button, input, select, .tag, .badge)')]
            .filter(each => each.getBoundingClientRect().right > innerWidth)
            .map(each => each.outerHTML);
        """;

    private final String axe =
            new Source("axe", () -> requireNonNull(Chromium.class.getResourceAsStream("/axe.min.js"))).text();
    private final List<String> faults = new ArrayList<>();
    private final ChromeDriver driver;

    Chromium(Path profile) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Needs.program("chromium", "chromium-browser").toFile());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--hide-scrollbars",
                "--user-data-dir=" + profile);
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of("browser", "SEVERE"));
        if (Needs.isRoot()) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Needs.program("chromedriver").toFile())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Daemon.PATIENCE);
        driver.manage().timeouts().scriptTimeout(Daemon.PATIENCE);
        resize(DESK, 900);
    }

    void open(String url) {
        driver.get(url);
    }

    String url() {
        return driver.getCurrentUrl();
    }

    WebElement find(String css) {
        return driver.findElement(By.cssSelector(css));
    }

    void type(String css, String text) {
        find(css).clear();
        find(css).sendKeys(text);
    }

    /** Presses Enter on a button or link, as someone without a mouse would, and waits for the next page. */
    void press(String css) {
        WebElement target = find(css);
        driver.executeScript("window.isOld = true");
        target.sendKeys(Keys.ENTER);
        until("!window.isOld && document.readyState === 'complete'");
    }

    /** For a page that reloads itself until its work is done. */
    void awaitElement(String css) {
        until("document.readyState === 'complete' && document.querySelector('" + css + "') !== null");
    }

    private void until(String condition) {
        await().atMost(Daemon.PATIENCE)
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() -> Boolean.TRUE.equals(driver.executeScript("return " + condition)));
    }

    String text() {
        return find("main").getText();
    }

    void choose(String select, String value) {
        find(select + " option[value='" + value + "']").click();
    }

    void unfold(String css) {
        driver.executeScript("document.querySelectorAll(arguments[0]).forEach(each => each.open = true)", css);
    }

    void hover(String css) {
        new Actions(driver).moveToElement(find(css)).perform();
    }

    void allowScripts(boolean allowed) {
        driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
    }

    /** Checks and photographs the page in both languages and at both widths, and leaves it as if newly opened in English. */
    void inspect(String name) {
        String address = url().replaceFirst("#.*", "").replaceAll("[?&]lang=\\w+", "");
        for (String language : List.of("pt", "en")) {
            // A page that reloads itself can do so in the middle of an inspection, which then starts again.
            await().atMost(Daemon.PATIENCE)
                    .pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .ignoreExceptionsInstanceOf(WebDriverException.class)
                    .until(() -> {
                        open(address + (address.contains("?") ? "&" : "?") + "lang=" + language);
                        inspectAsItIs(name + "-" + language, language.equals("pt") ? PHONE : DESK);
                        return true;
                    });
        }
    }

    /** Checks and photographs a page that cannot be opened again, such as the answer to a form. */
    void inspectAsItIs(String name) {
        inspectAsItIs(name, DESK);
    }

    /** An audit is slow, so each language is audited at one width only. */
    private void inspectAsItIs(String name, int auditedWidth) {
        for (int width : List.of(PHONE, DESK)) {
            String place = name + "-" + width;
            resize(width, 300);
            if (measure("scrollWidth") > width) {
                faults.add(place + ": wider than the window");
            }
            resize(width, Math.min(TALLEST_PICTURE, measure("scrollHeight")));
            Outputs.write(Path.of("target", "screenshots", place + ".png"), driver.getScreenshotAs(OutputType.BYTES));
            note(place + ": cut off: ", driver.executeScript(CUT_OFF));
            if (width == auditedWidth) {
                driver.executeScript(axe);
                note(place + ": ", driver.executeAsyncScript(AUDIT));
            }
        }
        resize(DESK, 900);
        // Errors of scripts and of the content security policy. A page with an error status is not one.
        note(
                name + ": ",
                driver.manage().logs().get("browser").getAll().stream()
                        .map(LogEntry::getMessage)
                        .filter(message -> !message.matches(".*status of (404|422).*"))
                        .toList());
    }

    private void note(String place, Object found) {
        ((List<?>) found).forEach(fault -> faults.add(place + fault));
    }

    /** Returns all that the inspections found wrong, so that one run shows every fault. */
    List<String> faults() {
        return List.copyOf(faults);
    }

    private int measure(String property) {
        return ((Number) driver.executeScript("return document.documentElement." + property)).intValue();
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
