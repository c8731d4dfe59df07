package org.multiplexcascade.layers.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.graph.NodeGroup;
import org.multiplexcascade.layers.ui.widgets.Latest;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.wording.Words;

/** Chooses a node column, and perhaps one of its values, as COLUMN[=VALUE]. */
public final class MarkChooser extends JPanel {
    private static final long serialVersionUID = 1L;

    private final String none;
    private final String whole;
    private final transient Predicate<String> needsNoValue;
    private final transient Consumer<Optional<String>> onChoice;
    private final ChoiceBox<Optional<String>> column;
    private final ChoiceBox<String> group;
    private final transient Latest offering = new Latest();
    private final transient Latest choosing = new Latest();

    private transient @Nullable GraphModel shown;

    private MarkChooser(String name, Predicate<String> needsNoValue, Consumer<Optional<String>> onChoice) {
        super(new MigLayout("insets 0, " + Section.ONE_COLUMN, Section.ANY_WIDTH));
        this.needsNoValue = needsNoValue;
        this.onChoice = onChoice;
        none = Text.of("mark." + name + ".none");
        whole = Text.of("mark." + name + ".whole");
        column = new ChoiceBox<>(name + "Column", this::chooseColumn);
        group = new ChoiceBox<>(name + "Group", mark -> onChoice.accept(Optional.of(mark)));
        group.getAccessibleContext().setAccessibleName(Text.of("mark.group"));
        group.setVisible(false);
        add(column, "wmin 0");
        add(group, "wmin 0");
    }

    /** For what each active node counts for. */
    public static MarkChooser forValues(Consumer<Optional<String>> onChoice) {
        return new MarkChooser(
                "value",
                value -> Cells.number(value).isPresent() || Cells.yesOrNo(value).isPresent(),
                onChoice);
    }

    /** For the nodes among which a search chooses. */
    public static MarkChooser forCandidates(Consumer<Optional<String>> onChoice) {
        return new MarkChooser("among", value -> Cells.yesOrNo(value).isPresent(), onChoice);
    }

    public void nameBy(JLabel label) {
        label.setLabelFor(column);
    }

    /** Shows the mark, and offers the graph's columns once they are read. */
    public void display(GraphModel model, Optional<String> mark) {
        shown = model;
        offering.ask(() -> readChoices(model, mark), Runnable::run);
    }

    /** Lets go of the graph. */
    public void clear() {
        offering.drop();
        choosing.drop();
        shown = null;
    }

    /** A column of words starts with its first value, since it would mean nothing as a whole. */
    private void chooseColumn(Optional<String> name) {
        GraphModel model = shown;
        if (model != null) {
            choosing.ask(
                    () -> name.map(title -> {
                        List<NodeGroup> groups = NodeGroup.by(model, title);
                        return servesAsWhole(groups) ? title : groups.get(0).mark();
                    }),
                    onChoice);
        }
    }

    private boolean servesAsWhole(List<NodeGroup> groups) {
        return groups.stream()
                .map(NodeGroup::value)
                .filter(value -> !Cells.isMissing(value))
                .allMatch(needsNoValue);
    }

    /** Off the Swing thread. It returns what then fills the controls. */
    private Runnable readChoices(GraphModel model, Optional<String> mark) {
        List<String> columns = NodeGroup.columns(model);
        Optional<String> name = mark.map(text -> columns.contains(text) ? text : text.split("=", -1)[0]);
        Map<String, String> marks = new LinkedHashMap<>();
        name.ifPresent(title -> {
            List<NodeGroup> groups = NodeGroup.by(model, title);
            if (servesAsWhole(groups)) {
                marks.put(title, whole);
            }
            groups.forEach(each -> marks.put(
                    each.mark(),
                    Text.of(
                            "mark.only",
                            Words.quote(each.value()),
                            Words.count(each.nodes().size(), "node"))));
        });
        mark.ifPresent(inForce -> marks.putIfAbsent(inForce, name.equals(mark) ? whole : Words.quote(inForce)));
        return () -> {
            column.offer(ChoiceBox.columns(none, columns, name), name);
            group.offer(marks, mark.orElse(null));
            group.setVisible(mark.isPresent());
        };
    }
}
