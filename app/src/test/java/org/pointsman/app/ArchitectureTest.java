package org.pointsman.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.FileDescriptor;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A module uses only those before it. */
    private static final List<String> MODULES = List.of(
            "common",
            "grammar",
            "planner",
            "station",
            "infrastructure",
            "feeds",
            "preprocessor",
            "dispatcher",
            "api",
            "line",
            "periodic",
            "web",
            "app");

    private static final String GENERATED = "org.pointsman.grammar.syntax";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.pointsman");

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(packages(MODULES)).check(PRODUCT);
        for (int later = 1; later < MODULES.size(); later++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(MODULES.subList(0, later)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(List.of(MODULES.get(later))))
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.pointsman.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheAppPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.pointsman.app..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(FileDescriptor.class)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(PRODUCT);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage(GENERATED)
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void thePlannerKnowsNoTrains() {
        Pattern railway = Pattern.compile(
                "(^|[.$_])(train|station|platform|itinerar|timetable)|Train|Station|Platform|Itinerar|Timetable");
        Stream<String> names = PRODUCT.stream()
                .filter(type -> type.getPackageName().matches("org\\.pointsman\\.(grammar|planner)\\..*"))
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getName()), type.getMembers().stream().map(JavaMember::getName)));

        assertThat(names).isNotEmpty().noneMatch(railway.asPredicate());
    }

    @Test
    void theRuleCheckerSharesNothingWithTheEngines() {
        noClasses()
                .that()
                .resideInAPackage("org.pointsman.station.rules..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("planner", "dispatcher", "station.route", "preprocessor")))
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(owner -> !owner.getName().equals(GENERATED))
                .allMatch(owner -> owner.isAnnotatedWith(NullMarked.class));
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.pointsman." + name + "..").toArray(String[]::new);
    }
}
