package org.pointsman.web.page;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.web.chart.LinePicture;
import org.pointsman.web.chart.PeriodicPicture;
import org.pointsman.web.picture.LayoutPicture;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.RecordJson;
import org.pointsman.web.picture.TimeWindow;

/** The views of a plan, a layout, a line's schedule or periodic timetables, read-only, in one HTML file that needs no network. */
public final class ReportPage {
    private static final String ASSETS_BEGIN = "<!-- assets -->";
    private static final String ASSETS_END = "<!-- end of assets -->";
    private static final String POLICY =
            "default-src 'none'; script-src data: 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private ReportPage() {}

    /** Takes the JSON of {@code criticality}, if there is any. The page opens on the window, and prints it. */
    public static String of(Picture picture, @Nullable String criticality, TimeWindow window) {
        String data = "{\"picture\":" + RecordJson.of(picture) + ",\"criticality\":" + criticality + ",\"window\":"
                + RecordJson.of(window) + "}";
        return bundle(PageFiles.read("index.html"), "report.js", PageFiles.read("style.css"), data);
    }

    public static String of(LinePicture picture) {
        return page("line", picture);
    }

    public static String of(LayoutPicture picture) {
        return page("layout", picture);
    }

    public static String of(PeriodicPicture picture) {
        return page("periodic", picture);
    }

    /** A page whose body, script and style are three files of one name. */
    private static String page(String name, Object picture) {
        String index = PageFiles.read("index.html");
        String html =
                index.substring(0, index.indexOf("<header>")) + PageFiles.read(name + ".html") + "</body>\n</html>\n";
        return bundle(
                html,
                name + ".js",
                PageFiles.read("style.css") + PageFiles.read(name + ".css"),
                RecordJson.of(picture));
    }

    private static String bundle(String page, String entry, String style, String data) {
        // A module in a data URL cannot import by relative path, so each gets a name in an import map.
        Map<String, String> imports = new LinkedHashMap<>();
        PageFiles.modules(entry)
                .forEach((name, text) -> imports.put("page/" + name, url(text.replace(" from \"./", " from \"page/"))));
        String assets = String.join(
                "\n",
                "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">",
                "<style>" + style + "</style>",
                "<script id=\"report\" type=\"application/json\">" + data.replace("<", "\\u003c") + "</script>",
                "<script src=\"" + url(PageFiles.read(PageFiles.D3)) + "\"></script>",
                "<script type=\"importmap\">" + RecordJson.of(Map.of("imports", imports)) + "</script>",
                "<script type=\"module\">import \"page/" + entry + "\";</script>");
        return page.substring(0, page.indexOf(ASSETS_BEGIN))
                + assets
                + page.substring(page.indexOf(ASSETS_END) + ASSETS_END.length());
    }

    private static String url(String script) {
        return "data:text/javascript;charset=utf-8;base64,"
                + Base64.getEncoder().encodeToString(script.getBytes(StandardCharsets.UTF_8));
    }
}
