package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multiplexcascade.io.GephiFormatsTest.edge;
import static org.multiplexcascade.io.GephiFormatsTest.gexf;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.gephi.graph.api.Graph;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.plugin.file.spreadsheet.ImporterSpreadsheetCSV;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.io.processor.spi.Processor;
import org.gephi.io.processor.spi.ProcessorUI;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.gephi.run.GephiRunner;
import org.multiplexcascade.io.desktop.LayerKeepingProcessor;
import org.multiplexcascade.io.desktop.MultiplexImporter;
import org.multiplexcascade.io.desktop.Preview;
import org.multiplexcascade.io.ui.LayerKeepingChoice;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.settings.Settings;
import org.openide.util.Lookup;

/** The parts that plug into Gephi's own import, driven through its import controller. */
class InGephiTest extends ImportFixture {
    private static final ImportController GEPHI = Lookup.getDefault().lookup(ImportController.class);
    private static final String CHANNELS = gexf("directed", "channel", edge("a", "b", "mail") + edge("a", "b", "desk"));

    private static Graph process(Container container, Processor processor) {
        container.verify();
        GEPHI.process(container, processor, null);
        return graph(PROJECTS.getCurrentWorkspace());
    }

    @Test
    void gephiOpensAMultiplexFileWithItsDefaults() throws Exception {
        write("n_layers.txt", "layerID layerLabel\n1 work\n2 lunch\n");
        Container container = GEPHI.importFile(
                write("n_multiplex.edges", "1 1 2 1\n2 1 2 3\n").toFile());
        assertThat(container.getReport().getIssuesList(9))
                .extracting(Issue::getMessage)
                .anyMatch(message -> message.contains("read as undirected"))
                .noneMatch(message -> message.contains("--"));
        assertThat(ties(process(container, new DefaultProcessor()))).containsExactly("1-2 work", "1-2 lunch 3");
    }

    @Test
    void claimsOnlyTheFilesThatAreItsOwn() {
        assertThat(GEPHI.getFileImporter(write("a.mpx", "a,b,x\n").toFile())).isInstanceOf(MultiplexImporter.class);
        write("sided_layers.txt", "layerID layerLabel\n1 work\n");
        Map.of(
                        "headed.edges", "#EDGES\na,b,x\n",
                        "titled.edges", "node1 layer1 node2 layer2 weight\n1 1 2 1 1\n",
                        "named_extended.edges", "1 1 2 1 1\n",
                        "named_multiplex.edges", "1 1 2 1\n",
                        "sided.edges", "1 1 2 1 1\n",
                        "config.txt", write("work.edges", "1 2\n").getFileName() + ";work\n")
                .forEach((name, text) -> assertThat(
                                GEPHI.getFileImporter(write(name, text).toFile()))
                        .as(name)
                        .isInstanceOf(MultiplexImporter.class));
        for (String other : new String[] {
            "1 2\n2 3\n",
            "1,2,0.5\n",
            "1 2 1 1999\n",
            "a,b,c\nc,a,b\n",
            "Source,Target,Layer\na,b,x\n",
            "",
            "a,b,x\n",
            "1 2 3 4 5\n2 1 3 6 7\n3 1 2 8 9\n",
            "citing,cited,journal\na,b,x\n",
            "a,b,2020-01-01\n",
            "one.txt;two.txt\n"
        }) {
            assertThat(GEPHI.getFileImporter(write("c.edges", other).toFile()))
                    .as(other)
                    .isInstanceOf(ImporterSpreadsheetCSV.class);
        }
        assertThat(GEPHI.getFileImporter(write("d.csv", "a,b,x\n").toFile()))
                .isInstanceOf(ImporterSpreadsheetCSV.class);
        for (String other : new String[] {"Some notes\n", "1 2 3 4 5\n", "See notes.txt\n"}) {
            assertThat(GEPHI.getFileImporter(write("e.txt", other).toFile()))
                    .as(other)
                    .isNull();
        }
        assertThat(GEPHI.getFileImporter(".edges")).isInstanceOf(ImporterSpreadsheetCSV.class);
        assertThat(Lookup.getDefault().lookup(Processor.class)).isExactlyInstanceOf(DefaultProcessor.class);
    }

    @Test
    void theProcessorKeepsTheLayersOfTheColumnThatIsPicked() throws Exception {
        Container container = GEPHI.importFile(write("n.gexf", CHANNELS).toFile());
        Processor processor = new LayerKeepingProcessor();
        ProcessorUI choice = new LayerKeepingChoice();
        assertThat(choice.isValid(new Container[] {container})).isTrue();
        JPanel panel = choice.getPanel();
        choice.setup(processor);
        assertThat(Arrays.stream(panel.getComponents()).filter(JComboBox.class::isInstance))
                .extracting(box -> ((JComboBox<?>) box).getSelectedItem())
                .containsExactly("Column \"channel\" (2 values)");
        choice.unsetup();

        Graph graph = process(container, processor);

        assertThat(ties(graph)).containsExactly("a>b mail", "a>b desk");
        assertThat(Mappings.get(graph.getModel()).layerSource()).isEqualTo(LayerSource.column("channel"));
    }

    @Test
    void theProcessorKeepsLayersWhenTheGraphIsForcedUndirected() throws Exception {
        String text =
                gexf("", "layer", edge("a", "b", "x", "type='directed'") + edge("b", "a", "y", "type='directed'"));
        Container container = GEPHI.importFile(write("n.gexf", text).toFile());
        container.verify();
        container.getLoader().setEdgeDefault(EdgeDirectionDefault.UNDIRECTED);
        GEPHI.process(container, new LayerKeepingProcessor(), null);
        assertThat(ties(graph(PROJECTS.getCurrentWorkspace()))).containsExactly("a-b x", "b-a y");
    }

    @Test
    void aPreviewOpensAsItSaidWithTheChosenMappingAndALayout() throws Exception {
        Path file = write("n.gexf", CHANNELS);
        assertThat(Preview.read(List.of(file), Settings.DEFAULTS, LayerSource.AUTO, Monitor.NONE).layers)
                .isEmpty();
        Preview preview = Preview.read(List.of(file), Settings.DEFAULTS, LayerSource.column("channel"), Monitor.NONE);
        assertThat(preview.layers).containsExactly("desk", "mail");
        assertThat(preview.offers).extracting(offer -> offer.source).containsExactly(LayerSource.column("channel"));
        assertThat(workspaceCount()).isZero();

        Graph graph = graph(preview.open(new GephiRunner()));

        assertThat(ties(graph)).containsExactly("a>b mail", "a>b desk");
        assertThat(Mappings.get(graph.getModel()).layerSource()).isEqualTo(LayerSource.column("channel"));
        assertThat(graph.getNode("a").x()).isNotEqualTo(graph.getNode("b").x());
    }

    @Test
    void aPreviewNamesNoFlags() {
        Path file = write("t.csv", "from;to;weight\na;b;1,234\n");
        assertThatThrownBy(() -> Preview.read(List.of(file), Settings.DEFAULTS, LayerSource.AUTO, Monitor.NONE))
                .hasMessageStartingWith("t.csv, line 2")
                .hasMessageEndingWith("Say which decimal mark the file uses.");
    }
}
