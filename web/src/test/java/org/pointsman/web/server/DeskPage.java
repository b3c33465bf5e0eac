package org.pointsman.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.Keys;
import org.pointsman.station.model.Scenario;
import org.pointsman.web.testing.Browser;
import org.pointsman.web.testing.Morning;

/** One browser and one server for all tests of the desk's page. Each test starts on a fresh morning. */
final class DeskPage implements BeforeEachCallback, AfterEachCallback {
    Browser page;
    Served served;
    Path downloads;

    /** JUnit closes it after the last test. */
    private record Shared(Browser page, Served served, Path downloads) implements AutoCloseable {
        static Shared start() {
            try {
                Path downloads = Files.createTempDirectory(
                        Files.createDirectories(Path.of("target").toAbsolutePath()), "downloads");
                return new Shared(new Browser(downloads), new Served(4, BundledExample.bundled()), downloads);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() {
            page.close();
            served.close();
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Shared shared = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Shared.class, type -> Shared.start(), Shared.class);
        page = shared.page;
        served = shared.served;
        downloads = shared.downloads;
        open(Morning.scenario());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (page != null) {
            assertThat(page.errors()).isEmpty();
        }
    }

    void open(Scenario scenario) {
        served.desk.open("test", scenario, List.of(), null);
        reload();
    }

    void reload() {
        page.driver.get(served.server.url());
        page.awaitText("#summary", "Trains late");
    }

    void setNow(String time) {
        page.type("#now", time, Keys.ENTER);
        page.awaitText("#clock", time);
        idle();
    }

    /** Selects a train or a platform by its name, as a dispatcher would. */
    void find(String name) {
        page.type("#search", name, Keys.ENTER);
        page.awaitFrame();
    }

    /** Accepts the proposal that has the focus. */
    void accept() {
        awaitProposals();
        page.press(Keys.ENTER);
        page.await("the proposals to go", () -> !page.find("#decision").isDisplayed());
        idle();
    }

    void awaitProposals() {
        page.await("proposals", () -> page.find("#decision").isDisplayed());
        idle();
    }

    void idle() {
        page.await("the page to be idle", () -> page.count("body[aria-busy=true]") == 0);
        page.awaitFrame();
    }

    /** Sends an event as another client would, and waits until the page has it. Single quotes stand for double ones. */
    void event(String disruption) throws IOException, InterruptedException {
        long version = served.post("desk/events", disruption.replace('\'', '"'))
                .json(200)
                .get("version")
                .asLong();
        page.await("version " + version, () -> Long.valueOf(version)
                .equals(script("store.js", "module.state.desk.version")));
        page.awaitFrame();
    }

    /** Evaluates an expression in which {@code module} is one of the page's modules. */
    Object script(String module, String expression) {
        return page.driver.executeScript("return import('/" + module + "').then((module) => " + expression + ")");
    }

    /** What the server's plan says of a train. */
    JsonNode train(String id) throws IOException, InterruptedException {
        return served.get("api/desk")
                .json(200)
                .get("trains")
                .valueStream()
                .filter(train -> train.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    String platform(String id) throws IOException, InterruptedException {
        return String.valueOf(train(id).get("platform").asInt() + 1);
    }
}
