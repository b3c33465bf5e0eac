package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Invocation;

/** One command, run in this JVM. */
record Call(int exit, String out, String err) {
    static final Path STATION = Path.of("../instances/five-platforms/station.json");
    static final Path SMALL = Path.of("../instances/five-platforms/small.json");

    static Call of(Object... arguments) {
        return with(UnaryOperator.identity(), arguments);
    }

    static Call with(UnaryOperator<Invocation> change, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Invocation invocation = change.apply(Invocation.of(new Console(out, err, false)));
        int exit = Main.run(
                invocation, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Call(exit, out.toString(), err.toString());
    }

    Call expect(int expected) {
        assertThat(exit).as("exit code, with %s%s", out, err).isEqualTo(expected);
        return this;
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
