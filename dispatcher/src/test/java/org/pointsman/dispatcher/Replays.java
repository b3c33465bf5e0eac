package org.pointsman.dispatcher;

import org.pointsman.common.limits.Limits;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.preprocessor.encoding.PlanTranslator;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.route.Routes;
import org.pointsman.station.testing.Halt;

/** Puts station plans to the PDDL+ validator. */
public final class Replays {
    public static final StationDomain DOMAIN = StationDomain.standard();

    private final Encoding encoding;
    private final PlanTranslator translator;

    public Replays(Scenario scenario) {
        encoding = Encoding.of(DOMAIN, new Encoding.Subject(scenario), new Routes(scenario), Limits.none());
        translator = new PlanTranslator(scenario, encoding.names());
    }

    public Verdict of(Plan plan) {
        return Validator.validate(encoding.task(), translator.plan(plan), 1, Limits.none(), Halt.NO_WARNINGS);
    }
}
