package org.pointsman.web.page;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The files of the page, from the jar. */
public final class PageFiles {
    static final String D3 = "d3.min.js";

    private static final String D3_WEBJAR = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
    private static final Pattern IMPORT = Pattern.compile(" from \"\\./([\\w-]+\\.js)\";");

    private PageFiles() {}

    /** Every file of the live page, by name. */
    public static Map<String, String> live() {
        Map<String, String> files = modules("live.js");
        for (String name : List.of("index.html", "style.css", D3)) {
            files.put(name, read(name));
        }
        return files;
    }

    /** A module and all that it imports, by name. */
    static Map<String, String> modules(String entry) {
        Map<String, String> modules = new LinkedHashMap<>();
        Deque<String> wanted = new ArrayDeque<>(List.of(entry));
        while (!wanted.isEmpty()) {
            String name = wanted.remove();
            if (!modules.containsKey(name)) {
                String text = read(name);
                modules.put(name, text);
                IMPORT.matcher(text).results().forEach(found -> wanted.add(found.group(1)));
            }
        }
        return modules;
    }

    public static String read(String name) {
        try (InputStream text =
                requireNonNull(PageFiles.class.getResourceAsStream(name.equals(D3) ? D3_WEBJAR : name), name)) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
