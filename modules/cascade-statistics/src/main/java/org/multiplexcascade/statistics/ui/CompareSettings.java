package org.multiplexcascade.statistics.ui;

import java.util.List;
import java.util.function.Predicate;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.analysis.compare.MultilayerMetrics;
import org.multiplexcascade.gephi.graph.Columns;
import org.multiplexcascade.gephi.metrics.BuiltInMetrics;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.statistics.CompareCentralities;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** The controls that only Compare Centralities has. */
@NbBundle.Messages({
    "CompareSettings.columns=Also c&ompare with:",
    "CompareSettings.columnsTip=Numeric node columns. Hold Ctrl or Cmd to choose several, or none.",
    "CompareSettings.outcome=Rank by outcom&e:",
    "CompareSettings.outcomeTip=A node column of what really happened, in numbers or yes and no. All metrics are ranked by how well they agree with it.",
    "CompareSettings.noOutcome=None",
    "CompareSettings.value=Outcome &value:",
    "CompareSettings.valueTip=For a column of categories: the one that counts as yes. Leave it blank for numbers, or yes and no.",
    "CompareSettings.whatIf=Show &what the layers and protocols change",
    "CompareSettings.whatIfTip=Runs again under all-OR, all-AND, on one joint layer, without each layer, under other rules and at other strengths.",
    "CompareSettings.reuse=Re&use the metrics that are already in the node table",
    "# {0} - a list of columns",
    "CompareSettings.reuseTip=Found: {0}. Either way, they are not overwritten.",
    "CompareSettings.paths=Include &betweenness and closeness even on a large network",
    "CompareSettings.pathsTip=From about 10,000 nodes, Gephi needs many minutes for them."
})
final class CompareSettings {
    final Form form = new Form();

    private final JList<String> columns = new JList<>();
    private final ColumnBox outcome = new ColumnBox("outcome");
    private final JTextField value = outcome.valueField("outcomeValue");
    private final JCheckBox whatIf = new JCheckBox();
    private final JCheckBox reuse = new JCheckBox();
    private final JCheckBox paths = new JCheckBox();

    CompareSettings(@Nullable Table nodes) {
        List<String> numeric = nodes == null ? List.of() : Columns.header(nodes).names(TableColumn::holdsNumbers);
        List<String> reusable = nodes == null ? List.of() : BuiltInMetrics.reusable(Columns.header(nodes));
        Predicate<String> isTheUsers =
                name -> !reusable.contains(name) && !name.endsWith("_se") && !MultilayerMetrics.COLUMNS.contains(name);
        columns.setListData(numeric.stream().filter(isTheUsers).toArray(String[]::new));
        if (columns.getModel().getSize() > 0) {
            columns.setCellRenderer(PlainText.noHtml(new DefaultListCellRenderer()));
            columns.setVisibleRowCount(3);
            columns.setToolTipText(Bundle.CompareSettings_columnsTip());
            form.row(Bundle.CompareSettings_columns(), new JScrollPane(columns), Bundle.CompareSettings_columnsTip());
        }
        List<String> outcomes = nodes == null
                ? List.of()
                : Columns.header(nodes).names(column -> !column.isBuiltIn && isTheUsers.test(column.title));
        outcome.fill(Bundle.CompareSettings_noOutcome(), outcomes);
        if (!outcomes.isEmpty()) {
            form.row(Bundle.CompareSettings_outcome(), outcome, Bundle.CompareSettings_outcomeTip())
                    .row(Bundle.CompareSettings_value(), value, Bundle.CompareSettings_valueTip());
        }
        reuse.setEnabled(!reusable.isEmpty());
        form.row(whatIf, Bundle.CompareSettings_whatIf(), Bundle.CompareSettings_whatIfTip())
                .row(reuse, Bundle.CompareSettings_reuse(), Bundle.CompareSettings_reuseTip(Words.list(reusable)))
                .row(paths, Bundle.CompareSettings_paths(), Bundle.CompareSettings_pathsTip());
    }

    void applyTo(CompareCentralities statistics) {
        statistics.setColumns(columns.getSelectedValuesList());
        statistics.setOutcome(outcome.chosenWith(value));
        statistics.setWhatIf(whatIf.isSelected());
        statistics.setReuseColumns(reuse.isSelected());
        statistics.setAlwaysPathMetrics(paths.isSelected());
    }
}
