package org.multiplexcascade.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.io.generate.GeneratedGraphs;
import org.multiplexcascade.io.generate.GeneratedNetwork;
import org.multiplexcascade.io.generate.NetworkKind;
import org.multiplexcascade.io.generate.Recipe;
import org.multiplexcascade.io.generate.RecipeNumber;
import org.multiplexcascade.output.OutputFile;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cascade generate}. */
@Command(
        name = "generate",
        description = "Makes a synthetic multiplex network, with edge kinds as layers and a column of protocols.")
final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "KIND",
            converter = KindConverter.class,
            description = "random, preferential, acyclic, repeated-path or permutation.")
    private NetworkKind kind;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The graph (.gexf, .graphml, .gephi), or an edge table (.csv), which needs far less memory.")
    private Path output = Path.of("");

    @Option(
            names = "--node-table",
            paramLabel = "FILE.csv",
            description = "Also write the nodes with their protocols, which an edge table cannot hold.")
    private @Nullable Path nodeTable;

    @Option(names = "--nodes", paramLabel = "N", description = "Default: 200 for random and preferential, else 20.")
    private @Nullable Integer nodes;

    @Option(names = "--layers", paramLabel = "M", description = "Default: 2, which permutation always has.")
    private @Nullable Integer layers;

    @Option(
            names = "--edges-per-node",
            paramLabel = "K",
            description = "For random and preferential, in each layer; the mean degree there is about 2K. Default: 2.")
    private @Nullable Integer edgesPerNode;

    @Option(
            names = "--edge-probability",
            paramLabel = "P",
            description =
                    "For acyclic: the chance that a node listens to a given earlier one in a given layer. Default: 0.3.")
    private @Nullable Double edgeProbability;

    @Option(
            names = "--and-share",
            paramLabel = "S",
            description = "The share of nodes that use AND, from 0 to 1. Default: 0.")
    private @Nullable Double andShare;

    @Option(
            names = "--random-seed",
            paramLabel = "N",
            description = "The same seed gives the same network. Default: 1.")
    private @Nullable Integer randomSeed;

    @Override
    public Integer call() throws InputException, IOException {
        Terminal terminal = Terminal.of(spec);
        boolean asTable = OutputFile.extension(output).equals("csv");
        checkFiles();
        Recipe recipe = recipe().requireRoom(!asTable);
        GeneratedNetwork network = terminal.run(() -> recipe.generate(terminal.runner));
        terminal.note("Network: " + Words.count(network.nodeCount, "node") + " (" + Words.number(network.andCount())
                + " with AND) and " + Words.count(network.edgeCount(), "edge") + " in "
                + Words.count(network.layerCount(), "layer") + ".");
        if (network.emptyLayerCount() > 0) {
            terminal.note("Warning: " + Words.count(network.emptyLayerCount(), "layer")
                    + " drew no edge, and will be missing from the file.");
        }
        if (asTable) {
            OutputFile.writeText(output, writer -> writeEdges(network, writer));
        } else {
            writeGraph(network, terminal);
        }
        terminal.note("Wrote " + output);
        if (nodeTable != null) {
            OutputFile.writeText(nodeTable, new TablePrinter(nodesOf(network))::writeCsv);
            terminal.note("Wrote " + nodeTable);
        } else if (asTable) {
            terminal.note(
                    "An edge table holds no protocols and no nodes without edges. For those, add --node-table FILE.csv.");
        }
        return 0;
    }

    private void checkFiles() throws InputException {
        List<String> extensions = new ArrayList<>(GraphFiles.EXTENSIONS);
        extensions.add("csv");
        OutputFile.check(output, extensions);
        if (nodeTable != null) {
            OutputFile.check(nodeTable, List.of("csv"));
            if (nodeTable
                    .toAbsolutePath()
                    .normalize()
                    .equals(output.toAbsolutePath().normalize())) {
                throw new InputException("-o and --node-table name the same file.");
            }
        }
    }

    private Recipe recipe() throws InputException {
        Recipe recipe = with(Recipe.of(kind), RecipeNumber.NODES, nodes);
        recipe = with(recipe, RecipeNumber.LAYERS, layers);
        recipe = with(recipe, RecipeNumber.EDGES_PER_NODE, edgesPerNode);
        recipe = with(recipe, RecipeNumber.EDGE_PROBABILITY, edgeProbability);
        recipe = with(recipe, RecipeNumber.AND_SHARE, andShare);
        return with(recipe, RecipeNumber.RANDOM_SEED, randomSeed);
    }

    private static Recipe with(Recipe recipe, RecipeNumber setting, @Nullable Number value) throws InputException {
        try {
            return value == null ? recipe : recipe.with(setting, value.doubleValue());
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage() + " See cascade generate --help.");
        }
    }

    private void writeGraph(GeneratedNetwork network, Terminal terminal) throws InputException, IOException {
        GraphFiles.write(terminal.run(() -> GeneratedGraphs.open(network, terminal.runner)), output);
    }

    /** Streams the rows, whose cells never need quotes. */
    private static void writeEdges(GeneratedNetwork network, Writer writer) throws IOException {
        String type = network.kind.isDirected() ? "Directed" : "Undirected";
        PrintWriter rows = new PrintWriter(writer);
        rows.print("Source,Target,Type,layer\n");
        network.forEachEdge((source, target, layer) -> rows.print(GeneratedNetwork.nodeId(source) + ","
                + GeneratedNetwork.nodeId(target) + "," + type + "," + GeneratedNetwork.layerName(layer) + "\n"));
        if (rows.checkError()) {
            throw new IOException("the disk may be full");
        }
    }

    private static ResultTable nodesOf(GeneratedNetwork network) {
        return new ResultTable(
                List.of("id", GeneratedGraphs.PROTOCOL_COLUMN),
                network.nodeCount,
                node -> List.of(GeneratedNetwork.nodeId(node), network.protocol(node)));
    }

    /** Reads the kind, and lists the kinds if it is none. */
    static final class KindConverter implements ITypeConverter<NetworkKind> {
        @Override
        public NetworkKind convert(String text) {
            try {
                return Syntax.choice(NetworkKind.class).parse(text);
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        }
    }
}
