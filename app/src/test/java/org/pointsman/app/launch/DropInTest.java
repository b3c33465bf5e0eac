package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.app.launch.Example.BAKERY;
import static org.pointsman.app.launch.Example.COURIER;
import static org.pointsman.app.launch.Example.LOCK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropInTest {
    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void leaveAnEarlierPlan() throws IOException {
        plan = Files.writeString(folder.resolve("plan"), "(stale)\n");
    }

    @Test
    void printsATimedPlanWithItsWaits() {
        Call call = LOCK.dropIn("-planner", "sat-aibr", "-sp", plan).expect(0);

        assertThat(call.out())
                .startsWith("Problem Solved\n\nFound Plan:\n0: (")
                .containsPattern("\n0: -----waiting---- \\[\\d+\\.0]\n")
                .containsPattern("\n\nPlan-Length:\\d+\nElapsed Time: \\d+\\.0\nMetric \\(Search\\):\\d+\\.0\n"
                        + "Planning Time \\(msec\\): \\d+\nExpanded Nodes:\\d+\nStates Evaluated:\\d+\n$");
        assertThat(call.err()).isEmpty();
        assertThat(plan).content().endsWith(".0: @PlanEND\n");
        LOCK.validate(plan).expect(0);
    }

    @Test
    void numbersTheStepsOfAPlanWithoutTime() {
        String out =
                COURIER.dropIn("-planner", "opt-hrmax", "-sp", plan).expect(0).out();

        assertThat(out)
                .contains("\n0.0: (load ", "\n1.0: (", "Metric (Search):9.0")
                .doesNotContain("Elapsed");
        assertThat(plan).content().startsWith("(load ").doesNotContain(":");
        COURIER.validate(plan).expect(0);
    }

    @Test
    void aStarWithAnAdmissibleHeuristicIsOptimal() {
        assertThat(COURIER.dropIn("-s", "WAStar", "-h", "hmax").expect(0).out()).contains("Metric (Search):9.0");
    }

    @Test
    void anytimeLeavesItsBestPlanInTheFile() {
        COURIER.dropIn("-anytime", "-sp", plan).expect(0);

        assertThat(COURIER.validate(plan).expect(0).out()).contains("metric 9");
    }

    @Test
    void writesDurationsAndCanLeaveOutTheEnd() {
        BAKERY.dropIn("-sp", plan, "-npm").expect(0);

        assertThat(plan).content().contains(": (bake rye) [25.0]\n").doesNotContain("@PlanEND");
    }

    @Test
    void takesTheStepsOfTime() {
        LOCK.dropIn("-dp", 5, "-de", 0.5, "-sp", plan).expect(0);

        assertThat(plan).content().matches("((0|\\d*[05]\\.0): .*\n)+");
        LOCK.validate(plan, "--step", 0.5).expect(0);
        assertThat(LOCK.dropIn("-dp", 1, "-de", 0.3).expect(2).err()).contains("-de 0.3 does not divide -dp 1");
    }

    @Test
    void warnsOfEachFlagThatItIgnores() {
        Call call = COURIER.dropIn("-ties", "larger_g", "-pe", "-h", "hff", "-novel", -1, "-s", "GBFS");

        assertThat(call.expect(0).err().lines().filter(line -> line.startsWith("warning")))
                .containsExactly(
                        "warning: -ties larger_g is ignored",
                        "warning: -pe is ignored",
                        "warning: -h hff is ignored",
                        "warning: -novel -1 is ignored");
    }

    @Test
    void onlyAProofExitsWithZeroAndNoPlanFile() throws IOException {
        String tooHeavy = Files.readString(COURIER.problem()).replace("(capacity) 30", "(capacity) 24");
        Example unsolvable = new Example(COURIER.domain(), Files.writeString(folder.resolve("heavy"), tooHeavy));

        assertThat(unsolvable.dropIn("-sp", plan).expect(0).out()).startsWith("Problem unsolvable\n");
        assertThat(plan).doesNotExist();
    }

    @Test
    void aLimitIsNoProof() {
        assertThat(LOCK.dropIn("-sp", plan, "-timeout", 1e-9).expect(4).out()).isEmpty();
        assertThat(plan).doesNotExist();
    }

    @Test
    void badUsageLeavesNoEarlierPlan() {
        assertThat(LOCK.dropIn("-d", "fine", "-sp", plan).expect(2).err()).contains("-d fine is not a number");
        assertThat(plan).doesNotExist();
        assertThat(Call.of("-o", LOCK.domain()).expect(2).err()).contains("-f PROBLEM is missing");
    }

    @Test
    void neverDeletesAnInput() {
        Call.of("-f", plan, "-sp", plan).expect(2);

        assertThat(plan).hasContent("(stale)\n");
    }
}
