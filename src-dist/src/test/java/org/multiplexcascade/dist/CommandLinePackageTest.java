package org.multiplexcascade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The unpacked command line. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix start script.")
class CommandLinePackageTest {
    private static final String PRIVACY = "config/Preferences/org/gephi/desktop/branding.properties";

    private static Path cli;

    @TempDir
    private Path scratch;

    @BeforeAll
    static void unpack(@TempDir Path downloads) throws IOException {
        cli = Unpacked.unpack("cli", downloads);
    }

    private String run(int exitCode, String... arguments) throws Exception {
        return run(cli, exitCode, arguments);
    }

    private String run(Path unpacked, int exitCode, String... arguments) throws Exception {
        Path output = scratch.resolve("output.txt");
        ProcessBuilder cascade = Unpacked.cascade(unpacked, scratch.resolve("home"), output, arguments);
        cascade.environment().put("DISPLAY", "unused");
        int actual = cascade.start().waitFor();
        assertThat(actual).as(Files.readString(output)).isEqualTo(exitCode);
        return Files.readString(output);
    }

    /** A complete Gephi is not published for Maven, so a script that shows what it was given stands in for it. */
    private String gephi(String version) throws IOException {
        Path home = scratch.resolve("Gephi " + version);
        Files.writeString(
                Files.createDirectories(home.resolve("bin")).resolve("gephi"),
                "printf '%s\\n' \"$@\"; ls \"$2/modules\"; cat \"$2/" + PRIVACY + "\"\n");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("OpenIDE-Module-Specification-Version", version);
        Path module = Files.createDirectories(home.resolve("gephi/modules")).resolve("org-gephi-graph-api.jar");
        new JarOutputStream(Files.newOutputStream(module), manifest).close();
        return home.toString();
    }

    @Test
    void ranksTheExampleThatItCarries() throws Exception {
        assertThat(run(0, "centrality", cli.resolve("examples/florentine.gexf").toString()))
                .contains("Medici,12.05638");
    }

    /** As on a Windows console in western Europe, with the table sent to a file. */
    @Test
    void writesNotesInTheConsolesCodePageAndTheTableInUtf8() throws Exception {
        Path ties = Files.writeString(scratch.resolve("ties.csv"), "source,target,layer\na,b,café\nb,c,work\n");
        Path table = scratch.resolve("table.csv");
        Path notes = scratch.resolve("notes.txt");
        ProcessBuilder cascade = Unpacked.cascade(cli, scratch.resolve("home"), table, "layers", ties.toString())
                .redirectErrorStream(false)
                .redirectError(notes.toFile());
        cascade.environment().put("JAVA_OPTS", "-Dsun.stderr.encoding=cp850");

        assertThat(cascade.start().waitFor()).isZero();
        assertThat(Files.readString(table)).contains("café,2,1");
        assertThat(Files.readString(notes, Charset.forName("cp850"))).contains("café");
    }

    @Test
    void startsFromItsArchiveOfClassesAndPrintsTheSameIfThatIsSpoilt() throws Exception {
        // Java 17 archives none of our classes from a path with spaces.
        Path plain = Unpacked.unpackInto("cli", scratch.resolve("downloads"));
        String[] command = {"layers", plain.resolve("examples/office-ties.csv").toString()};
        String usual = run(plain, 0, command);
        Path log = scratch.resolve("classes.txt");
        ProcessBuilder logged = Unpacked.cascade(plain, scratch.resolve("home"), scratch.resolve("out.txt"), command);
        logged.environment().put("JAVA_OPTS", "-Xlog:class+load:file=" + log);

        assertThat(logged.start().waitFor()).isZero();
        assertThat(Files.readAllLines(log)).anyMatch(line -> line.endsWith("cli.Main source: shared objects file"));

        try (Stream<Path> files = Files.list(plain)) {
            Path archive = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findFirst()
                    .orElseThrow();
            Files.delete(archive);
            Files.writeString(archive, "no archive");
        }
        assertThat(run(plain, 0, command)).isEqualTo(usual).contains("advice,8,11");
    }

    @Test
    void lendsThePluginToGephiThroughAUserDirectoryThatItThenDeletes() throws Exception {
        List<String> lines = run(0, "gui", "--gephi", gephi("0.10.1")).lines().toList();

        assertThat(lines).startsWith("--userdir").contains("--cachedir", "org-multiplexcascade-panel.jar");
        assertThat(lines).noneMatch(line -> line.contains("workbench"));
        assertThat(Path.of(lines.get(1)).getParent()).doesNotExist();
        assertThat(scratch.resolve("home")).isEmptyDirectory();
    }

    @Test
    void startsGephiWithoutTrackingAndOpensTheFileThroughThePlugin() throws Exception {
        String file = cli.resolve("examples/town.gexf").toString();

        assertThat(run(0, "gui", "--gephi", gephi("0.11.2"), file).lines())
                .contains(
                        "disable_all_tracking=true",
                        "check_latest_version=false",
                        "-J-Dorg.gephi.crashReporter.enabled=false",
                        "-J-Dplugin.manager.check.interval=NEVER")
                .containsSequence("--multiplex", file);
    }

    @Test
    void saysWhyItCannotStartAWindow() throws Exception {
        Path oddName = Files.createFile(scratch.resolve("costs in $US.gexf"));

        assertThat(run(2, "gui")).contains("workbench.zip");
        assertThat(run(2, "gui", "absent.gexf")).contains("There is no file \"absent.gexf\"");
        assertThat(run(2, "gui", "--gephi", scratch.toString())).contains("There is no Gephi");
        assertThat(run(2, "gui", "--gephi", gephi("0.9.7"))).contains("0.9.7", "0.10.1 or newer");
        assertThat(run(2, "gui", "--gephi", gephi("0.10.1"), oddName.toString()))
                .contains("would misread");
    }
}
