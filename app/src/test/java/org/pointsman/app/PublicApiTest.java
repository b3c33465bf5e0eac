package org.pointsman.app;

import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the API shows can never be withdrawn. */
class PublicApiTest {
    private static final String API = "org.pointsman.api";

    private final List<JavaClass> types = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages(API).stream()
                    .filter(type -> type.getModifiers().contains(PUBLIC))
                    .toList();

    @Test
    void itHasOnlyTheseTypes() {
        assertThat(types)
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder(
                        "Pointsman", "StationLayout", "Stop", "Plan", "TrainRun", "Move", "PointsmanException", "Kind");
    }

    @Test
    void itsSignaturesShowNoInternalType() {
        List<JavaClass> shown = new ArrayList<>();
        for (JavaClass type : types) {
            type.getSuperclass().ifPresent(parent -> shown.addAll(parent.getAllInvolvedRawTypes()));
            type.getInterfaces().forEach(parent -> shown.addAll(parent.getAllInvolvedRawTypes()));
            type.getMembers().stream()
                    .filter(member -> member.getModifiers().contains(PUBLIC))
                    .forEach(member -> {
                        shown.addAll(member.getAllInvolvedRawTypes());
                        if (member instanceof JavaCodeUnit code) {
                            shown.addAll(code.getExceptionTypes());
                        }
                    });
        }

        assertThat(shown)
                .filteredOn(type -> !type.isPrimitive())
                .extracting(JavaClass::getPackageName)
                .contains(API, "java.nio.file")
                .allMatch(name -> name.equals(API) || name.startsWith("java."));
    }
}
