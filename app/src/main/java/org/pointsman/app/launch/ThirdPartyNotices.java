package org.pointsman.app.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.output.AtomicFile;

/**
 * Writes the notices of every library that the jar bundles. The build runs it on the run-time class path, so a library
 * that is added later is covered, or else stops the build.
 */
public final class ThirdPartyNotices {
    private static final Pattern NOTICE_FILE =
            Pattern.compile("(?i)(.*/)?([\\w.-]*[-_])?(licen[cs]e|notice|copying)([-_][\\w.-]*)?(\\.txt|\\.md)?");
    private static final String RULE = "=".repeat(100) + "\n";

    private final Path repository;
    private final Path templates;
    private final Properties holders = new Properties();

    /** Each distinct text, with the libraries that it covers. */
    private final Map<String, Set<String>> texts = new LinkedHashMap<>();

    private ThirdPartyNotices(Path repository, String templates) {
        this.templates = repository.resolve(templates);
        this.repository = repository;
    }

    /**
     * Takes the file to write, Maven's local repository, the copyright holders of jars that name none, and the place in
     * the repository of the jar with the standard licence texts.
     */
    public static void main(String[] arguments) throws IOException, URISyntaxException {
        ThirdPartyNotices notices = new ThirdPartyNotices(Path.of(arguments[1]).toRealPath(), arguments[3]);
        notices.holders.load(new StringReader(Files.readString(Path.of(arguments[2]))));
        Set<String> libraries = new TreeSet<>();
        for (URL entry : ((URLClassLoader) Thread.currentThread().getContextClassLoader()).getURLs()) {
            Path jar = Path.of(entry.toURI()).toRealPath();
            if (jar.startsWith(notices.repository) && !jar.startsWith(notices.repository.resolve("org/pointsman"))) {
                libraries.add(notices.add(jar));
            }
        }
        StringBuilder file = new StringBuilder("Pointsman bundles these libraries, under their own licences.\n\n");
        libraries.forEach(line -> file.append(line).append('\n'));
        notices.texts.forEach((text, covered) -> file.append('\n')
                .append(RULE)
                .append(String.join("\n", covered))
                .append('\n')
                .append(RULE)
                .append(text)
                .append('\n'));
        AtomicFile.write(Path.of(arguments[0]), file.toString());
    }

    /** Collects a jar's texts, and returns its line in the list. */
    private String add(Path jar) throws IOException {
        Path place = repository.relativize(jar);
        int depth = place.getNameCount();
        String group = place.subpath(0, depth - 3).toString().replace(File.separatorChar, '.');
        String artifact = place.getName(depth - 3).toString();
        String version = place.getName(depth - 2).toString();
        String name = group + ":" + artifact + ":" + version;
        String licences = declaredLicences(group, artifact, version);
        boolean hasLicence = false;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (!part.getName().endsWith(".class")
                        && NOTICE_FILE.matcher(part.getName()).matches()) {
                    cover(name, read(zip.getInputStream(part)));
                    hasLicence |= !part.getName().toLowerCase(Locale.ROOT).contains("notice");
                }
            }
        }
        if (!hasLicence) {
            cover(name, standardText(name, licences, holders.getProperty(group)));
        }
        return name + (licences.isEmpty() ? "" : " (" + licences + ")");
    }

    private void cover(String library, String text) {
        texts.computeIfAbsent(text.replace("\r", "").strip(), key -> new TreeSet<>())
                .add(library);
    }

    /** The licences in a library's POM, or in that of its nearest parent that has any. */
    private String declaredLicences(String group, String artifact, String version) throws IOException {
        Path file = repository.resolve(
                Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ".pom"));
        String pom = read(Files.newInputStream(file)).replaceAll("(?s)<!--.*?-->", "");
        List<String> names = elements(String.join("", elements(pom, "licenses")), "name");
        List<String> parent = elements(pom, "parent");
        if (!names.isEmpty() || parent.isEmpty()) {
            return String.join("; ", names);
        }
        return declaredLicences(
                elements(parent.get(0), "groupId").get(0),
                elements(parent.get(0), "artifactId").get(0),
                elements(parent.get(0), "version").get(0));
    }

    private static List<String> elements(String xml, String tag) {
        return Pattern.compile("(?s)<" + tag + ">(.*?)</" + tag + ">")
                .matcher(xml)
                .results()
                .map(found -> found.group(1).strip())
                .toList();
    }

    /** The BSD and MIT licences ask for the copyright line, which a POM does not have. */
    private String standardText(String library, String licences, @Nullable String holder) throws IOException {
        String template = licences.contains("Apache")
                ? "apache_v2/license.txt"
                : licences.matches(".*(EPL|Eclipse Public License)\\D*2\\.0.*")
                        ? "epl_only_v2/license.txt"
                        : holder == null
                                ? null
                                : licences.contains("MIT")
                                        ? "mit/license.txt.ftl"
                                        : licences.matches(".*BSD.2.*")
                                                ? "bsd_2/license.txt.ftl"
                                                : licences.matches(".*(BSD|Eclipse Distribution).*")
                                                        ? "bsd_3/license.txt.ftl"
                                                        : null;
        if (template == null) {
            throw new IllegalStateException(
                    library + " (" + licences
                            + ") has no licence text in its jar. If it is under a BSD or MIT licence, name its copyright holder in app/src/main/notices/copyright-holders.properties.");
        }
        try (ZipFile zip = new ZipFile(templates.toFile())) {
            return read(zip.getInputStream(zip.getEntry("META-INF/licenses/" + template)))
                    .replace("${copyright.years}, ${copyright.holder}", String.valueOf(holder))
                    .replace("${organizationName}", "copyright holder");
        }
    }

    private static String read(InputStream stream) throws IOException {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
