package org.multiplexcascade.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Table;
import org.gephi.io.processor.spi.Processor;
import org.gephi.tools.spi.NodeClickEventListener;
import org.gephi.visualization.api.VisualizationController;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.MethodLimitException;
import org.multiplexcascade.run.Runner;

/** This module sees all the others, so the rules between them are checked here. */
class ArchitectureTest {
    private static final String ROOT = "org.multiplexcascade.";
    private static final String[] PLAIN = under(
            "core",
            "table",
            "mapping",
            "analysis",
            "findings",
            "report",
            "picture",
            "output",
            "settings",
            "run",
            "wording",
            "memory",
            "read");
    private static final List<String> FRONT_ENDS = List.of("statistics", "panel", "cli");

    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.multiplexcascade");

    @Test
    void theCoreIsPlainJava() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage(ROOT + "core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + "core..", "java.lang..", "java.util..", "java.math..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void enginesAreReachedOnlyThroughTheCoresApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "core..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + "core.*..")
                .check(PRODUCT);
    }

    @Test
    void swingStaysInUiPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(PRODUCT);
    }

    @Test
    void nothingOutsideUiPackagesDependsOnThem() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + ".ui..")
                .check(PRODUCT);
    }

    /** These take the table's lock, which under the graph's lock can hang Gephi. {@code Columns.all} takes none. */
    @Test
    void columnsAreListedWithoutTheTablesLock() {
        noClasses()
                .should()
                .callMethod(Table.class, "toList")
                .orShould()
                .callMethod(Table.class, "toArray")
                .orShould()
                .callMethod(Table.class, "iterator")
                .check(PRODUCT);
    }

    @Test
    void onePackageLocksTheGraphAndWritesCellsColumnsAndColours() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "gephi.locking")
                .should()
                .accessTargetWhere(targetOwner(resideInAPackage("org.gephi.graph.api"))
                        .and(target(nameMatching(
                                "(read|write)(Lock|Unlock).*|getLock|(add|remove)Column|set(Color|Alpha|R|G|B)")))
                        .or(targetOwner(assignableTo(Element.class))
                                .and(target(nameMatching("(set|remove)Attribute")))))
                .check(PRODUCT);
    }

    /** The adapter and the import touch edges; all that reads them for a result goes through the network table. */
    @Test
    void frontEndsReadNoEdges() {
        noClasses()
                .that()
                .resideOutsideOfPackages(under("gephi", "layers", "io"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Edge.class)
                .check(PRODUCT);
    }

    @Test
    void thePipelineAndOurReadersKnowNothingOfGephiSwingOrPicocli() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAnyPackage(PLAIN)
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(PLAIN)
                        .or(JavaClass.Predicates.resideOutsideOfPackages(
                                ROOT + ".",
                                "org.gephi..",
                                "org.openide..",
                                "org.netbeans..",
                                "javax.swing..",
                                "picocli..")))
                .check(PRODUCT);
    }

    @Test
    void noFrontEndDependsOnAnother() {
        for (String frontEnd : FRONT_ENDS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(under(frontEnd))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(under(frontEnd))
                    .check(PRODUCT);
        }
    }

    /** The window's single cascade only replays a world of the analysis's result, and the paper's checks read no file. */
    @Test
    void onlyAnalysesAskTheEngines() {
        noClasses()
                .that()
                .resideOutsideOfPackages(under("core", "analysis", "cli.paper"))
                .should()
                .accessTargetWhere(targetOwner(assignableTo(Cascades.class))
                        .and(target(nameMatching("(?!trace|tippingStrength).*"))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheRunnerCatchesTheFailuresOfLongWork() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !type.getPackageName().startsWith(ROOT + "core"))
                        .filter(type -> type.getCodeUnits().stream()
                                .flatMap(unit -> unit.getTryCatchBlocks().stream())
                                .flatMap(block -> block.getCaughtThrowables().stream())
                                .anyMatch(caught -> caught.isEquivalentTo(MethodLimitException.class))))
                .extracting(JavaClass::getName)
                .containsExactly(Runner.class.getName());
    }

    @Test
    void noPackagesImportEachOther() {
        SlicesRuleDefinition.slices()
                .matching(ROOT + "(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void noPackageIsNamedForBeingShared() {
        assertThat(PRODUCT)
                .extracting(JavaClass::getPackageName)
                .noneMatch(name -> name.matches(".*\\.(support|shared|common|utils?|helpers?|kit|misc|base)(\\..*)?"));
    }

    /** NetBeans generates a class Bundle for each package with texts. */
    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.matches("Bundle|package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void onePackageFindsGephisMembersByName() {
        noClasses()
                .that()
                .resideOutsideOfPackages(under("gephi.versions"))
                .should()
                .accessTargetWhere(targetOwner(assignableTo(Class.class))
                        .and(target(nameMatching("get(Declared)?(Method|Field)s?"))))
                .orShould()
                .callMethod(Processor.class, "process")
                .orShould()
                .callMethod(VisualizationController.class, "getSelectedNodes")
                .orShould()
                .implement(NodeClickEventListener.class)
                .check(PRODUCT);
    }

    @Test
    void oneClassOutsideTheCoreReadsTheHeapLimit() {
        noClasses()
                .that()
                .resideOutsideOfPackages(under("core", "memory"))
                .should()
                .callMethod(Runtime.class, "maxMemory")
                .check(PRODUCT);
    }

    /** Advice takes an option's name from its declaration. Comments may name options too. */
    @Test
    void optionsAreSpeltOnlyWhereTheyAreDeclared() throws IOException {
        Pattern option = Pattern.compile("(?m)^(?!\\s*(/?\\*|//)).*[\"( ]--[a-z]{3}");
        List<String> strays = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("project.root"), "modules"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*src.main.java.*\\.java"))
                    .toList()) {
                String code = Files.readString(file);
                if (!code.matches("(?s)package [\\w.]+\\.(cli|benchmarks|core)\\b.*")
                        && !code.contains(".declare(")
                        && option.matcher(code).find()) {
                    strays.add(file.getFileName().toString());
                }
            }
        }
        assertThat(strays).isEmpty();
    }

    private static String[] under(String... packages) {
        return Stream.of(packages).map(name -> ROOT + name + "..").toArray(String[]::new);
    }
}
