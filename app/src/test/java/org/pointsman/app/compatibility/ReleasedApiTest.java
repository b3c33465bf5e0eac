package org.pointsman.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** Compares the Java API with the release's signatures, as {@code javap -protected} printed them. */
class ReleasedApiTest {
    private static final Pattern TYPE =
            Pattern.compile("(?ms)^(public [a-z ]*(?:class|interface) (\\S+)[^{]*)\\{\\n(.*?)^}");

    @Test
    void everyReleasedTypeKeepsItsDeclarationAndMembers() throws IOException, URISyntaxException {
        List<MatchResult> types =
                TYPE.matcher(Release.text("api.txt")).results().toList();

        assertThat(types).hasSize(7);
        for (MatchResult type : types) {
            String now = javap(type.group(2));
            assertThat(now).contains(type.group(1));
            assertThat(now.lines())
                    .as(type.group(2))
                    .containsAll(type.group(3).lines().toList());
        }
    }

    @Test
    void theApiStaysInItsArtifact() throws IOException {
        assertThat(Path.of("../dispatcher/src/main/java/org/pointsman/api/Pointsman.java"))
                .exists();
        assertThat(Files.readString(Path.of("../dispatcher/pom.xml")))
                .contains("<groupId>org.pointsman</groupId>", "<artifactId>pointsman-dispatcher</artifactId>");
    }

    private static String javap(String type) throws URISyntaxException {
        Path classes = Path.of(org.pointsman.api.Pointsman.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text, true);
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-protected", "-cp", classes.toString(), type);
        return text.toString();
    }
}
