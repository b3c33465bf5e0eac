package org.pointsman.infrastructure.osm;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.pointsman.common.input.Source;
import org.pointsman.infrastructure.xml.XmlElement;

/** Writes a map's XML again in the other forms. */
final class MapForms {
    private interface Fields {
        void write(CodedOutputStream out) throws IOException;
    }

    private MapForms() {}

    static byte[] of(String form, String xml) throws IOException {
        XmlElement root = XmlElement.parse(new Source("map", xml));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = form.equals("gz")
                ? new GZIPOutputStream(bytes)
                : form.equals("bz2") ? new BZip2CompressorOutputStream(bytes) : bytes) {
            out.write(
                    switch (form) {
                        case "pbf" -> pbf(root);
                        case "json" -> json(root).getBytes(StandardCharsets.UTF_8);
                        case "utf16" -> ("\n " + xml).getBytes(StandardCharsets.UTF_16);
                        default -> xml.getBytes(StandardCharsets.UTF_8);
                    });
        }
        return bytes.toByteArray();
    }

    /** Ways first, as Overpass answers. */
    private static String json(XmlElement root) {
        return Stream.concat(root.all("way").stream(), root.all("node").stream())
                .map(element -> "{'type': '%s', 'id': %s, %s, 'tags': {%s}}"
                        .formatted(
                                element.name(),
                                element.id(),
                                element.name().equals("way")
                                        ? "'nodes': "
                                                + element.all("nd").stream()
                                                        .map(node -> node.text("ref"))
                                                        .toList()
                                        : "'lat': " + element.text("lat") + ", 'lon': " + element.text("lon"),
                                element.all("tag").stream()
                                        .map(tag -> "'" + tag.text("k") + "': '" + tag.text("v") + "'")
                                        .collect(Collectors.joining(", "))))
                .collect(Collectors.joining(",\n", "{'version': 0.6, 'elements': [", "]}"))
                .replace('\'', '"');
    }

    private static byte[] pbf(XmlElement root) throws IOException {
        List<String> strings = new ArrayList<>(List.of(""));
        root.all("tag").stream()
                .flatMap(tag -> Stream.of(tag.text("k"), tag.text("v")))
                .distinct()
                .forEach(strings::add);
        List<XmlElement> nodes = root.all("node");
        byte[] dense = message(out -> {
            out.writeByteArray(1, deltas(nodes, "id", 1));
            out.writeByteArray(8, deltas(nodes, "lat", 1e7));
            out.writeByteArray(9, deltas(nodes, "lon", 1e7));
            out.writeByteArray(
                    10,
                    packed(nodes.stream()
                            .flatMap(node -> Stream.concat(
                                    node.all("tag").stream().flatMap(tag -> Stream.of(tag.text("k"), tag.text("v"))),
                                    Stream.of("")))
                            .mapToLong(strings::indexOf)));
        });
        byte[] ways = message(group -> {
            for (XmlElement way : root.all("way")) {
                group.writeByteArray(3, message(out -> {
                    out.writeInt64(1, Long.parseLong(way.id()));
                    out.writeByteArray(
                            2, packed(way.all("tag").stream().mapToLong(tag -> strings.indexOf(tag.text("k")))));
                    out.writeByteArray(
                            3, packed(way.all("tag").stream().mapToLong(tag -> strings.indexOf(tag.text("v")))));
                    out.writeByteArray(8, deltas(way.all("nd"), "ref", 1));
                }));
            }
        });
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        block(file, "OSMHeader", message(out -> out.writeString(4, "DenseNodes")));
        for (byte[] group : List.of(message(out -> out.writeByteArray(2, dense)), ways)) {
            block(file, "OSMData", message(out -> {
                out.writeByteArray(1, message(table -> {
                    for (String text : strings) {
                        table.writeString(1, text);
                    }
                }));
                out.writeByteArray(2, group);
            }));
        }
        return file.toByteArray();
    }

    private static void block(OutputStream file, String type, byte[] data) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(data);
        }
        byte[] blob = message(out -> {
            out.writeInt32(2, data.length);
            out.writeByteArray(3, packed.toByteArray());
        });
        byte[] header = message(out -> {
            out.writeString(1, type);
            out.writeInt32(3, blob.length);
        });
        new DataOutputStream(file).writeInt(header.length);
        file.write(header);
        file.write(blob);
    }

    private static byte[] deltas(List<XmlElement> elements, String attribute, double scale) throws IOException {
        long[] values = elements.stream()
                .mapToLong(element -> Math.round(scale * element.number(attribute)))
                .toArray();
        return packed(IntStream.range(0, values.length)
                .mapToLong(k -> CodedOutputStream.encodeZigZag64(values[k] - (k == 0 ? 0 : values[k - 1]))));
    }

    private static byte[] packed(LongStream values) throws IOException {
        return message(out -> {
            for (long value : values.toArray()) {
                out.writeUInt64NoTag(value);
            }
        });
    }

    private static byte[] message(Fields fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CodedOutputStream out = CodedOutputStream.newInstance(bytes);
        fields.write(out);
        out.flush();
        return bytes.toByteArray();
    }
}
