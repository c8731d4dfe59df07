package org.multiplexcascade.gephi.graph;

import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;

/** Among which nodes the window's searches choose, as COLUMN[=VALUE], as a project keeps it. */
public final class SavedAmong {
    /** Another format will take another name. */
    private static final String ATTRIBUTE = "org.multiplexcascade.among.v1";

    private SavedAmong() {}

    /** Empty for all nodes. */
    public static Optional<String> read(GraphModel model) {
        return SavedTexts.read(model, ATTRIBUTE).stream().findFirst();
    }

    public static void write(GraphModel model, Optional<String> mark) {
        SavedTexts.write(model, ATTRIBUTE, mark.map(List::of).orElse(List.of()));
    }
}
