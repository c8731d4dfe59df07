package org.multiplexcascade.panel.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JLabel;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.layers.ui.ChoiceBox;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.seeds.NodeGroup;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** Chooses a node column, and perhaps one of its values. It needs no snapshot, so that a bad choice can be undone. */
@NbBundle.Messages({
    "MarkPart.value=What to reach",
    "MarkPart.valueNone=All nodes alike",
    "MarkPart.valueWhole=Its numbers, or yes as 1",
    "MarkPart.valueAbout=Count each node with its number in a column, or only one group. Statistics follows too.",
    "MarkPart.among=Who may be chosen",
    "MarkPart.amongNone=Any node",
    "MarkPart.amongWhole=Where it says yes",
    "MarkPart.amongAbout=Best and Who to block choose only among these.",
    "MarkPart.group=Which nodes of that column",
    "# {0} - a value",
    "# {1} - a number of nodes, with the noun",
    "MarkPart.only=Only {0} ({1})"
})
final class MarkPart extends Part {
    private static final long serialVersionUID = 1L;

    private final String none;
    private final String whole;
    private final transient Predicate<String> needsNoValue;
    private final transient Function<CascadeSession, Optional<String>> read;
    private final transient BiConsumer<CascadeSession, Optional<String>> write;
    private final ChoiceBox<Optional<String>> column;
    private final ChoiceBox<String> group;
    private final transient Latest lookup = new Latest();

    private transient List<Object> offeredFor = List.of();

    private MarkPart(
            String name,
            List<String> texts,
            Predicate<String> needsNoValue,
            Function<CascadeSession, Optional<String>> read,
            BiConsumer<CascadeSession, Optional<String>> write) {
        this.needsNoValue = needsNoValue;
        this.read = read;
        this.write = write;
        none = texts.get(1);
        whole = texts.get(2);
        column = new ChoiceBox<>(name + "Column", this::chooseColumn);
        group = new ChoiceBox<>(name + "Group", mark -> inSession(session -> write.accept(session, Optional.of(mark))));
        group.getAccessibleContext().setAccessibleName(Bundle.MarkPart_group());
        group.setVisible(false);
        JLabel heading = Look.heading(texts.get(0));
        heading.setLabelFor(column);
        PlainText about = Look.note(name + "About");
        about.setText(texts.get(3));
        add(heading, "gaptop 3, wmin 0");
        add(column, "wmin 0");
        add(group, "wmin 0");
        add(about);
        whenShown(this::offer);
    }

    static MarkPart forValues() {
        return new MarkPart(
                "value",
                List.of(
                        Bundle.MarkPart_value(),
                        Bundle.MarkPart_valueNone(),
                        Bundle.MarkPart_valueWhole(),
                        Bundle.MarkPart_valueAbout()),
                value -> Cells.number(value).isPresent() || Cells.yesOrNo(value).isPresent(),
                session -> session.mapping().valueFrom(),
                (session, mark) -> session.changeMapping(mapping -> mapping.withValueFrom(mark.orElse(null))));
    }

    static MarkPart forCandidates() {
        return new MarkPart(
                "among",
                List.of(
                        Bundle.MarkPart_among(),
                        Bundle.MarkPart_amongNone(),
                        Bundle.MarkPart_amongWhole(),
                        Bundle.MarkPart_amongAbout()),
                value -> Cells.yesOrNo(value).isPresent(),
                CascadeSession::among,
                CascadeSession::setAmong);
    }

    @Override
    boolean render(Scene shown) {
        List<Object> now = List.of(shown, read.apply(shown.session()));
        if (!now.equals(offeredFor)) {
            offeredFor = now;
            offer();
        }
        return true;
    }

    @Override
    void clear() {
        lookup.drop();
        offeredFor = List.of();
    }

    /** A column of words starts with its first value, since it would mean nothing as a whole. */
    private void chooseColumn(Optional<String> name) {
        inSession(session -> new Latest()
                .ask(
                        () -> name.map(title -> {
                            List<NodeGroup> groups = NodeGroup.by(session.model(), title);
                            return servesAsWhole(groups) ? title : groups.get(0).mark();
                        }),
                        mark -> write.accept(session, mark)));
    }

    private boolean servesAsWhole(List<NodeGroup> groups) {
        return groups.stream()
                .map(NodeGroup::value)
                .filter(value -> !Cells.isMissing(value))
                .allMatch(needsNoValue);
    }

    private void offer() {
        inSession(session -> {
            Optional<String> mark = read.apply(session);
            lookup.ask(() -> readChoices(session.model(), mark), Runnable::run);
        });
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
                    Bundle.MarkPart_only(
                            Words.quote(each.value()), Words.count(each.nodes().size(), "node"))));
        });
        mark.ifPresent(inForce -> marks.putIfAbsent(inForce, name.equals(mark) ? whole : Words.quote(inForce)));
        return () -> {
            column.offer(ChoiceBox.columns(none, columns, name), name);
            group.offer(marks, mark.orElse(null));
            group.setVisible(mark.isPresent());
        };
    }
}
