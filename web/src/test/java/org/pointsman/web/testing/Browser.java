package org.pointsman.web.testing;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.pointsman.common.limits.Limits;

/** The system's Chromium, headless. */
public final class Browser implements AutoCloseable {
    public final ChromeDriver driver;

    /** Skips the tests if there is no browser, unless {@code -Dpointsman.browser=required}. */
    public Browser(Path downloads) {
        File chromium = Programs.require("a page test", "chromium", "chromium-browser", "google-chrome");
        File chromedriver = Programs.require("a page test", "chromedriver");
        ChromeOptions options = new ChromeOptions().setBinary(chromium);
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1440,900");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 1440, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    /** The first match, once there is one. */
    public WebElement find(String selector) {
        await(selector, () -> count(selector) > 0);
        return driver.findElement(By.cssSelector(selector));
    }

    public int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    public void click(String selector) {
        await(
                selector + " to be usable",
                () -> find(selector).isDisplayed() && find(selector).isEnabled());
        find(selector).click();
    }

    /** Replaces what a field holds, and presses any further keys. */
    public void type(String selector, CharSequence... keys) {
        await(
                selector + " to be usable",
                () -> find(selector).isDisplayed()
                        && Boolean.FALSE.equals(driver.executeScript(
                                "return !!document.querySelector(arguments[0]).closest('[inert]')", selector)));
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), String.join("", keys));
    }

    /** Presses keys wherever the focus is. */
    public void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    /** Waits for the frame in which the views are told of a change. */
    public void awaitFrame() {
        driver.executeScript("return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    public String text(String selector) {
        return String.valueOf(driver.executeScript("return document.querySelector(arguments[0])?.innerText", selector));
    }

    public void awaitText(String selector, String part) {
        await(selector + " to show " + part, () -> text(selector).contains(part));
    }

    public void await(String what, BooleanSupplier condition) {
        Limits patience = Limits.none().within(Duration.ofSeconds(Long.getLong("pointsman.patience", 60)));
        while (!holds(condition)) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            if (patience.expired()) {
                throw new AssertionError("waited in vain for " + what + "; the page says: "
                        + String.join(
                                        " | ",
                                        text("#message"),
                                        text("#details"),
                                        text("#trial-clashes"),
                                        text("#proposals"),
                                        text("#lists"))
                                .replaceAll("\\s+", " ")
                        + errors());
            }
        }
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (StaleElementReferenceException redrawn) {
            return false;
        }
    }

    /** What the console has shown since the last call, but for the server's refusals. */
    public List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*responded with a status of 4\\d\\d.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
