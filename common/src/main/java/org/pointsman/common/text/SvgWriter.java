package org.pointsman.common.text;

import java.util.Locale;

/** Writes an SVG file, one element on each line. Text from users' files is escaped, so it cannot become markup. */
public final class SvgWriter {
    private final StringBuilder svg = new StringBuilder();

    /** {@code style} is the drawing's CSS. The drawing starts with a white background of the class {@code paper}. */
    public SvgWriter(double width, double height, String title, String style) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\">",
                width, height);
        add("<title>%s</title><style>%s</style>", escape(title), style);
        add("<rect class=\"paper\" width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>");
    }

    /** Adds markup as {@link String#format} would make it, with decimal points in any locale. Nothing is escaped. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a library for this one method.
    public void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** Adds text with its baseline at {@code y}. {@code attributes} is markup, such as {@code class="name"}. */
    public void text(double x, double y, String attributes, String text) {
        add(
                "<text x=\"%.1f\" y=\"%.1f\"%s>%s</text>",
                x, y, attributes.isEmpty() ? "" : " " + attributes, escape(text));
    }

    /** Adds a rectangle, with the text that a browser shows when the pointer rests on it. */
    public void rectangle(double x, double y, double width, double height, String attributes, String tooltip) {
        add(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s><title>%s</title></rect>",
                x, y, width, height, attributes, escape(tooltip));
    }

    /** The whole file. */
    public String finish() {
        return svg + "</svg>\n";
    }

    /** XML has no way to write most control characters, or half a surrogate pair, so those are replaced. */
    private static String escape(String text) {
        return Printable.line(text)
                .replaceAll("[\\x{D800}-\\x{DFFF}\\x{FFFE}\\x{FFFF}]", "?")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
