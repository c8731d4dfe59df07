package org.multiplexcascade.layers.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.core.EmptyLayerRule;
import org.multiplexcascade.core.Persuasion;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.layers.Direction;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.ProtocolSource;
import org.multiplexcascade.layers.edit.Office;
import org.multiplexcascade.layers.edit.StrengthText;

class SectionsTest {
    private final Office office = new Office();
    private final List<Section> sections = List.of(
            new LayersSection(),
            new ProtocolsSection(),
            new RulesSection(),
            new PersuasionSection(),
            new StrengthSection());

    private void refresh() {
        sections.forEach(section -> section.display(office.form()));
    }

    static Stream<Component> withDescendants(Component component) {
        return Stream.concat(
                Stream.of(component),
                Arrays.stream(((Container) component).getComponents()).flatMap(SectionsTest::withDescendants));
    }

    private <C> C named(Class<C> type, String name) {
        return type.cast(sections.stream()
                .flatMap(SectionsTest::withDescendants)
                .filter(component -> name.equals(component.getName()))
                .findFirst()
                .orElseThrow());
    }

    private void choose(String name, String entry) {
        named(JComboBox.class, name).setSelectedItem(entry);
        refresh();
    }

    @Test
    void everyControlReachesTheMapping() {
        office.model.getEdgeTable().addColumn("hours", Double.class);
        refresh();

        choose("layers.source", "Edge kind");
        named(JTable.class, "layers.table").setValueAt(false, 1, 0);
        named(JTable.class, "layers.table").setValueAt("2,5", 2, 2);
        choose("protocols.source", "None");
        choose("protocols.default", "At least 2 layers");
        choose("direction", "A influences B");
        choose("weights", "Use as given");
        choose("weights.column", "\"hours\"");
        choose("missing", "Ignore: cap the need");

        assertThat(office.form().mapping())
                .isEqualTo(Mapping.defaults()
                        .withLayerSource(LayerSource.KIND)
                        .withOnlyLayers(List.of("lunch", "work"))
                        .withImportances(Map.of("work", 2.5))
                        .withProtocolSource(ProtocolSource.NONE)
                        .withDefaultProtocol(Protocol.atLeast(2))
                        .withDirection(Direction.INFLUENCES)
                        .withWeightRule(WeightRule.AS_GIVEN)
                        .withWeightColumn("hours")
                        .withEmptyLayerRule(EmptyLayerRule.IGNORE));
    }

    @Test
    void showingAMappingWithDeletedColumnsNamesThemAndChangesNothing() {
        Mapping saved = Mapping.defaults()
                .withLayerSource(LayerSource.column("relation"))
                .withProtocolSource(ProtocolSource.column("status"))
                .withDefaultProtocol(Protocol.share(0.3))
                .withWeightColumn("hours");
        office.set(saved);

        refresh();

        assertThat(Stream.of("layers.source", "protocols.source", "protocols.default", "weights.column")
                        .map(name -> named(JComboBox.class, name).getSelectedItem()))
                .containsExactly("\"relation\"", "\"status\"", "30% of the layers", "\"hours\"");
        assertThat(office.form().mapping()).isEqualTo(saved);
    }

    private void type(String name, String text) {
        named(JTextField.class, name).setText(text);
        named(JTextField.class, name).postActionEvent();
        refresh();
    }

    @Test
    void strengthsAndTheStepLimitReachTheMapping() {
        office.addNodeColumn("open", Double.class, 1.0, 0.5, 0.5, 0.0);
        refresh();

        type("strength", "0,4");
        type("steps", "3");
        choose("susceptibility", "\"open\"");
        named(JTable.class, "strength.table").setValueAt("0", 1, 1);

        assertThat(office.form().mapping())
                .isEqualTo(Mapping.defaults()
                        .withStrength(0.4)
                        .withStepLimit(3)
                        .withSusceptibilityColumn("open")
                        .withLayerStrengths(Map.of("sport", 0.0)));
        type("steps", "");
        assertThat(office.form().mapping().stepLimit()).isEmpty();
    }

    @Test
    void theTippingStrengthShowsItsNumberAndFollowsTheMapping() {
        refresh();
        named(JCheckBox.class, "strength.tipping").doClick(0);
        refresh();
        double ofAllLayers =
                Double.parseDouble(named(JTextField.class, "strength").getText());
        office.set(office.form().mapping().withOnlyLayers(List.of("work")));
        refresh();

        assertThat(ofAllLayers).isLessThan(1);
        assertThat(named(JTextField.class, "strength").getText()).isEqualTo("1");
        type("strength", "0.5");
        assertThat(named(JCheckBox.class, "strength.tipping").isSelected()).isFalse();
    }

    @Test
    void theFinerStrengthsAreFoldedAwayUnlessInUse() {
        refresh();
        assertThat(named(JTextField.class, "steps").getParent().isVisible()).isFalse();

        office.set(Mapping.defaults().withLayerStrengths(Map.of("work", 0.5)));
        refresh();
        assertThat(named(JTextField.class, "steps").getParent().isVisible()).isTrue();
    }

    @Test
    void textsOutOfRangeAreNoStrengthsOrLimits() {
        assertThat(Stream.of("", "1.01", "-0.1", "NaN", "half").map(StrengthText::strength))
                .allMatch(OptionalDouble::isEmpty);
        assertThat(Stream.of("0", "-1", "2.5", "two", "99999999999").map(StrengthText::steps))
                .allMatch(OptionalInt::isEmpty);
    }

    @Test
    void cellsThatNameSeveralLayersCanBeSplit() {
        office.edge("cd sport").setType(office.model.addEdgeType("lunch;sport"));
        refresh();

        choose("layers.separator", "\";\"");

        assertThat(office.form().layers().names()).containsExactly("lunch", "sport", "work");
    }

    @Test
    void namesThatLookLikeHtmlStayText() {
        String markup = "<html><b>bold";
        office.edge("cd sport").setType(office.model.addEdgeType(markup));
        office.addNodeColumn("protocol", String.class, markup);
        refresh();

        for (String name : List.of("layers.table", "protocols.table")) {
            JTable table = named(JTable.class, name);
            assertThat(IntStream.range(0, table.getColumnCount())
                            .mapToObj(column -> table.prepareRenderer(table.getCellRenderer(0, column), 0, column))
                            .flatMap(SectionsTest::withDescendants)
                            .filter(cell -> cell instanceof JLabel label && markup.equals(label.getText()))
                            .map(cell -> ((JLabel) cell).getClientProperty(BasicHTML.propertyKey) == null))
                    .containsExactly(true);
        }
    }

    private List<String> persuasionControls() {
        return sections.stream()
                .flatMap(SectionsTest::withDescendants)
                .filter(control -> String.valueOf(control.getName()).startsWith("persuasion.")
                        && control.getParent().isVisible())
                .map(control -> control.getName().substring("persuasion.".length()))
                .toList();
    }

    @Test
    void eachWayOfPersuadingShowsOnlyItsControlsAndReachesTheMapping() {
        office.addNodeColumn("limit", Double.class, 1.0, 0.5, 0.5, 0.0);
        refresh();
        assertThat(persuasionControls()).isEmpty();

        choose("persuasion", "Fixed threshold");
        type("persuasion.share", "30%");
        assertThat(persuasionControls()).containsExactly("share");
        assertThat(office.form().mapping().persuasion()).isEqualTo(Persuasion.threshold(0.3));

        choose("persuasion", "Range of thresholds");
        type("persuasion.lowest", "0.5");
        type("persuasion.highest", "0,7");
        assertThat(persuasionControls()).containsExactly("lowest", "highest");
        assertThat(office.form().mapping().persuasion()).isEqualTo(Persuasion.thresholdBetween(0.5, 0.7));

        choose("persuasion", "Count of neighbours");
        type("persuasion.count", "3");
        assertThat(persuasionControls()).containsExactly("count");
        assertThat(office.form().mapping().persuasion()).isEqualTo(Persuasion.neighbours(3));

        choose("persuasion", "Own thresholds");
        choose("persuasion.column", "\"limit\"");
        type("persuasion.blanks", "2");
        assertThat(persuasionControls()).containsExactly("column", "blanks");
        assertThat(office.form().mapping())
                .isEqualTo(Mapping.defaults().withThresholdColumn("limit").withPersuasion(Persuasion.neighbours(2)));

        choose("persuasion", "Independent cascade");
        type("persuasion.chance", "0.1");
        assertThat(persuasionControls()).containsExactly("chance");
        assertThat(office.form().mapping()).isEqualTo(Mapping.defaults().withPersuasion(Persuasion.independent(0.1)));

        choose("persuasion", "Random threshold");
        assertThat(office.form().mapping()).isEqualTo(Mapping.defaults());
    }
}
