package dev.vigia.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.vigia.Needs;
import dev.vigia.workspace.Outputs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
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

/** A real browser. It keeps a picture of each page that it is told to, in {@code target/screenshots}. */
final class Chromium implements AutoCloseable {
    private static final int DESK = 1200;
    private static final int PHONE = 390;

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
        if (Needs.isRoot()) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Needs.program("chromedriver").toFile())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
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
        await().atMost(Duration.ofSeconds(90))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() -> Boolean.TRUE.equals(driver.executeScript("return " + condition)));
    }

    String text() {
        return find("main").getText();
    }

    /** Checks that the page fits a phone and names its controls, and photographs it at both widths. */
    void inspect(String name) throws IOException {
        assertThat(
                        driver.executeScript(
                                "return [...document.querySelectorAll('input:not([type=hidden]),select,textarea')].filter(c => !c.labels.length && !c.ariaLabel).map(c => c.name).join()"))
                .as("unlabelled in " + name)
                .isEqualTo("");
        for (int width : List.of(PHONE, DESK)) {
            resize(width, 300);
            assertThat(measure("scrollWidth")).as("width of " + name).isLessThanOrEqualTo(width);
            resize(width, Math.min(2400, measure("scrollHeight")));
            Outputs.write(
                    Path.of("target", "screenshots", name + "-" + width + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        }
        resize(DESK, 900);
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
