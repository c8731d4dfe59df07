package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.read.ReadingSettings.NODE_TABLE;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.io.open.NetworkFile;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.wording.InputException;

/** The way from a file to a table, which the command line takes. */
class NetworkFileTest extends ImportFixture {
    /** Runs under a class loader of its own. */
    public static final class EdgeCounter implements ToIntFunction<Path> {
        @Override
        public int applyAsInt(Path file) {
            try {
                Settings settings = Settings.DEFAULTS.with(NODE_TABLE, Optional.of(file.resolveSibling("people.csv")));
                return NetworkFile.read(file, settings, Monitor.NONE)
                        .table()
                        .orElseThrow()
                        .edges
                        .size();
            } catch (InputException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void readsOurOwnFormatsWithoutGephiOrSwing() throws Exception {
        write("people.csv", "id,age\n1,30\n");
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                        assertThat(name).doesNotMatch("(org.gephi|org.openide|org.netbeans|javax.swing).*");
                        return super.loadClass(name, resolve);
                    }
                }) {
            var counter = (ToIntFunction<Path>) loader.loadClass(EdgeCounter.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThat(counter.applyAsInt(write("n.csv", "from,to\n1,2\n"))).isEqualTo(1);
            assertThat(counter.applyAsInt(write("n.mpx", "#EDGES\n1,2,x\n1,2,y\n")))
                    .isEqualTo(2);
            assertThat(counter.applyAsInt(write("n_multiplex.edges", "1 1 2 1\n")))
                    .isEqualTo(1);
        }
    }

    @Test
    void leavesGephisFormatsToGephiAndMakesNoProject() throws Exception {
        NetworkFile file = NetworkFile.read(write("n.tgf", "1 a\n2 b\n#\n1 2\n"), Settings.DEFAULTS, Monitor.NONE);

        assertThat(file.table()).isEmpty();
        assertThat(workspaceCount()).isZero();
        assertThat(ties(graph(file.open(Monitor.NONE)))).containsExactly("1>2");
    }

    @Test
    void givesAClashOfDirectionsBothWaysWithAllItsCells() throws Exception {
        OpenedNetwork opened = open(
                "n.csv",
                "from,to,type,layer,weight,label,year\na,b,undirected,x,2,L,1999\n"
                        + "b,a,directed,x,3,,\na,b,undirected,y,4,,\n");

        assertThat(ties(opened)).containsExactly("a>b x 2", "b>a x 3", "a-b y 4", "b>a x 2");
        assertThat(edgeValues(opened, "year")).containsExactly(1999, null, null, 1999);
        assertThat(edgeValues(opened, "Label")).containsExactly("L", null, null, "L");
    }

    @Test
    void recordsTheOptionsThatReadTheFileAlike() throws Exception {
        Settings settings = DEFAULTS.withNodeTable(write("people.csv", "id,age\na,30\n"))
                .withSeparator(';')
                .withEdgeType(EdgeType.UNDIRECTED)
                .settings();
        NetworkTable table = NetworkFile.read(write("n.csv", "from;to;Relation\na;b;x\n"), settings, Monitor.NONE)
                .table()
                .orElseThrow();

        assertThat(table.source.arguments)
                .containsExactly("--nodes", "people.csv", "--edge-type", "undirected", "--separator", "semicolon");
        assertThat(table.source.kindsFrom).contains("Relation");
    }

    @Test
    void showsProgressFromTheFirstPassToTheEnd() throws Exception {
        List<Double> shown = new ArrayList<>();
        Path file = write(
                "n.csv",
                "from,to,type\n"
                        + IntStream.range(0, 40_000)
                                .mapToObj(i -> i + "," + i / 2 + ",undirected\n")
                                .collect(Collectors.joining()));
        NetworkFile.read(file, Settings.DEFAULTS, new Monitor() {
            @Override
            public void progress(double fraction) {
                shown.add(fraction);
            }
        });

        assertThat(shown).isSorted().endsWith(1.0);
        assertThat(IntStream.range(1, shown.size()).mapToDouble(i -> shown.get(i) - shown.get(i - 1)))
                .allMatch(jump -> jump < 0.2);
        assertThat(shown).anyMatch(fraction -> fraction > 0 && fraction < 0.05);
    }
}
