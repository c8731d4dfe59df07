package org.multiplexcascade.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cascade gui}. */
@Command(name = "gui", description = "Starts the workbench, or an installed Gephi with the plugin loaded.")
final class GuiCommand implements Callable<Integer> {
    /** Later ones lack the security manager, without which NetBeans Platform 16 does not start. */
    private static final int NEWEST_JAVA_FOR_WORKBENCH = 23;

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "A network, one file for each layer, or a .gephi project to open.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--gephi",
            paramLabel = "DIR",
            description = "The folder of an installed Gephi. Neither it nor your Gephi settings are changed,"
                    + " and its tracking and crash reports are off.")
    private @Nullable Path gephi;

    @Override
    public Integer call() throws InputException, IOException, InterruptedException {
        List<String> arguments = new ArrayList<>();
        StringJoiner paths = new StringJoiner(File.pathSeparator);
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new InputException("There is no file " + Words.quote(file.toString()) + ".");
            }
            paths.add(file.toAbsolutePath().toString());
        }
        if (!files.isEmpty()) {
            arguments.addAll(List.of("--multiplex", paths.toString()));
        }
        Packages packages = Packages.besideThisJar();
        int exitCode = gephi == null
                ? runWorkbench(packages.workbench(), arguments)
                : InstalledGephi.in(gephi).runWith(packages.pluginCluster(), arguments);
        return exitCode == 0 ? 0 : Main.FAILURE;
    }

    private static int runWorkbench(Path workbench, List<String> arguments)
            throws InputException, IOException, InterruptedException {
        int java = Runtime.version().feature();
        if (java > NEWEST_JAVA_FOR_WORKBENCH) {
            throw new InputException(
                    "The workbench needs Java " + NEWEST_JAVA_FOR_WORKBENCH + " or older, and this is Java " + java
                            + ". Set JAVA_HOME to Java 17, or start an installed Gephi with --gephi DIR.");
        }
        arguments.addAll(0, List.of("--jdkhome", System.getProperty("java.home")));
        return new DesktopApplication(workbench, "multiplexcascade").run(arguments, () -> {});
    }
}
