package org.pointsman.line.format.displib;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.pointsman.common.json.JsonText;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;

/** Writes a problem that keeps within DISPLIB's model. A field that has its default is left out. */
final class ProblemWriter {
    private ProblemWriter() {}

    static String write(LineProblem problem) {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("trains");
            for (LineTrain train : problem.trains()) {
                json.writeStartArray();
                for (Operation operation : train.operations()) {
                    writeOperation(json, problem, operation);
                }
                json.writeEndArray();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("objective");
            for (int train = 0; train < problem.trains().size(); train++) {
                for (int operation = 0; operation <= problem.train(train).exit(); operation++) {
                    for (DelayCost cost :
                            problem.train(train).operation(operation).costs()) {
                        writeCost(json, train, operation, cost);
                    }
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void writeOperation(JsonGenerator json, LineProblem problem, Operation operation)
            throws IOException {
        json.writeStartObject();
        writeUnless(json, "start_lb", operation.earliest(), 0);
        writeUnless(json, "start_ub", operation.latest(), Operation.NEVER);
        json.writeNumberField("min_duration", operation.leastDuration());
        if (!operation.uses().isEmpty()) {
            json.writeArrayFieldStart("resources");
            for (ResourceUse use : operation.uses()) {
                json.writeStartObject();
                json.writeStringField("resource", problem.resources().get(use.resource()));
                writeUnless(json, "release_time", use.release(), 0);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeArrayFieldStart("successors");
        for (int successor : operation.successors()) {
            json.writeNumber(successor);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeCost(JsonGenerator json, int train, int operation, DelayCost cost) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "op_delay");
        json.writeNumberField("train", train);
        json.writeNumberField("operation", operation);
        writeUnless(json, "threshold", cost.threshold(), 0);
        writeUnless(json, "coeff", cost.rate(), 0);
        writeUnless(json, "increment", cost.increment(), 0);
        json.writeEndObject();
    }

    private static void writeUnless(JsonGenerator json, String field, long value, long usual) throws IOException {
        if (value != usual) {
            json.writeNumberField(field, value);
        }
    }
}
