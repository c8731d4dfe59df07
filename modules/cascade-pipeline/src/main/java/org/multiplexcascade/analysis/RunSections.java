package org.multiplexcascade.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.report.Version;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.wording.Words;

/** The parts that every report has: warnings, the network, and how to repeat and cite the run. */
public final class RunSections {
    private static final int MOST_LAYERS_LISTED = 30;
    private static final String MODEL =
            "A cascade starts from seed nodes. In each layer (kind of tie), a node listens to its neighbours, "
                    + "and the layer says yes once enough of them are active; how many is enough is drawn at random, unless the list below says otherwise. The node's protocol says how "
                    + "many layers must say yes before it becomes active for good: any one (OR), all (AND), or some number between.";
    private static final String PAPER =
            "Y. D. Zhong, V. Srivastava and N. E. Leonard, \"Influence Spread in the Heterogeneous Multiplex Linear Threshold Model\".";

    private RunSections() {}

    /** What a reader must know beside the finding. */
    public static void warnings(Page page, MappedNetwork network) {
        network.paceInWords().ifPresent(page::paragraph);
        network.warnings().forEach(warning -> page.warning(warning.inGephi()));
    }

    public static void network(Page page, MappedNetwork network) {
        List<String> summary = new ArrayList<>(network.summary());
        network.table().source.remarks().forEach(note -> summary.add("File: " + note));
        page.heading("The network and the model").paragraph(MODEL).bullets(summary);
        List<List<String>> rows = network.layers().stream()
                .limit(MOST_LAYERS_LISTED)
                .map(layer -> List.of(
                        layer.name, Words.number(layer.nodes), Words.number(layer.edges), Cells.text(layer.importance)))
                .collect(Collectors.toList());
        page.table("lrrr", List.of("Layer", "Nodes", "Edges", "Importance"), rows);
        if (network.layers().size() > rows.size()) {
            page.paragraph("Not listed: " + Words.count(network.layers().size() - rows.size(), "more layer") + ".");
        }
    }

    /** Ends a report. The method is in words, as {@link ResultWords#describe} gives it. */
    public static Page repeat(Page page, String method, String command) {
        return page.heading("To repeat this run")
                .bullets(List.of("Method: " + method, "Version: Multiplex Cascade " + Version.get()))
                .paragraph(
                        "Run in the file's folder, this command gives the same numbers. If the graph was edited or filtered in Gephi, export the visible graph as GEXF and name that file.")
                .code(command)
                .paragraph("For the model, cite " + PAPER);
    }
}
