package org.pointsman.feeds.realtime;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.util.List;
import java.util.Optional;

/** Messages in the wire format of protocol buffers. */
final class ProtoBinary {
    private ProtoBinary() {}

    /** Nothing if the bytes are no message. */
    static Optional<ProtoMessage> read(byte[] bytes) {
        try {
            return Optional.of(read(ByteString.copyFrom(bytes), RealtimeField.Type.FEED));
        } catch (InvalidProtocolBufferException e) {
            return Optional.empty();
        }
    }

    private static ProtoMessage read(ByteString bytes, RealtimeField.Type type) throws InvalidProtocolBufferException {
        ProtoMessage message = new ProtoMessage();
        UnknownFieldSet wire = UnknownFieldSet.parseFrom(bytes);
        for (RealtimeField field : type.fields()) {
            List<ByteString> parts = wire.getField(field.number).getLengthDelimitedList();
            if (field.type.isMessage()) {
                // The parts of a message that is given twice are merged.
                for (ByteString part :
                        field.isRepeated() || parts.isEmpty() ? parts : List.of(ByteString.copyFrom(parts))) {
                    message.with(field, read(part, field.type));
                }
            } else if (field.type == RealtimeField.Type.TEXT) {
                parts.forEach(part -> message.with(field, part.toStringUtf8()));
            } else {
                for (long number : wire.getField(field.number).getVarintList()) {
                    message.with(
                            field,
                            field.type.isEnumeration()
                                    ? field.type.symbol(number)
                                    : (Object) (field.type == RealtimeField.Type.INT32 ? (long) (int) number : number));
                }
            }
        }
        return message;
    }

    static byte[] write(ProtoMessage message) {
        UnknownFieldSet.Builder wire = UnknownFieldSet.newBuilder();
        message.values().forEach((field, values) -> {
            UnknownFieldSet.Field.Builder encoded = UnknownFieldSet.Field.newBuilder();
            for (Object value : values) {
                if (value instanceof ProtoMessage child) {
                    encoded.addLengthDelimited(ByteString.copyFrom(write(child)));
                } else if (value instanceof Long number) {
                    encoded.addVarint(number);
                } else if (field.type.isEnumeration()) {
                    encoded.addVarint(field.type.symbols().indexOf(value.toString()));
                } else {
                    encoded.addLengthDelimited(ByteString.copyFromUtf8(value.toString()));
                }
            }
            wire.addField(field.number, encoded.build());
        });
        return wire.build().toByteArray();
    }
}
