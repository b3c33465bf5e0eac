package org.pointsman.common.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.common.input.InputException;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsMadeWithItsFoldersThenReplacedAndNoDraftStays() {
        Path file = folder.resolve("out/today/plan.txt");

        AtomicFile.write(file, "a longer first text");
        AtomicFile.write(file, "Z\u00fcrich");

        assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent("Z\u00fcrich");
        assertThat(file.getParent().toFile().list()).containsExactly("plan.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsFollowedNotReplaced() throws IOException {
        Path target = Files.writeString(folder.resolve("target"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), target);

        AtomicFile.write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
    }

    @Test
    void aFailureNamesTheFileAndHarmsNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.txt"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file.resolve("below"), "new"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("below: cannot write the file");
        assertThatThrownBy(() -> AtomicFile.write(folder, "new")).hasMessageContaining("this is a folder");
        assertThat(file).hasContent("old");
    }
}
