package org.multiplexcascade.statistics.ui;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.graph.Columns;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.statistics.AdoptionFit;
import org.openide.util.NbBundle;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** "Fit to Observed Adoption" in the Statistics window. */
@ServiceProviders({@ServiceProvider(service = StatisticsBuilder.class), @ServiceProvider(service = StatisticsUI.class)})
@NbBundle.Messages({
    "FitEntry.name=Fit to Observed Adoption",
    "FitEntry.about=Do the ties explain who really adopted? If so, with which protocol and strength?",
    "FitEntry.adopted=A&doption:",
    "FitEntry.adoptedTip=The node column with the period, year or date of adoption (blank is never), or with yes and no.",
    "FitEntry.choose=Choose a node column",
    "FitEntry.groups=&Groups:",
    "FitEntry.groupsTip=With times: a column such as the village. The models are then compared on whole held-out groups.",
    "FitEntry.noGroups=None",
    "FitEntry.seeds=S&eeds:",
    "FitEntry.seedsTip=With yes and no: the column that marks the nodes where it began.",
    "FitEntry.noSeeds=None (needed only for yes and no)",
    "FitEntry.value=Seed &value:",
    "FitEntry.valueTip=The value that marks a seed in that column. Leave it blank for yes."
})
public final class FitEntry extends Entry<AdoptionFit> {
    private @Nullable Controls controls;

    public FitEntry() {
        super(AdoptionFit.class, AdoptionFit::new);
    }

    @Override
    public String getName() {
        return Bundle.FitEntry_name();
    }

    @Override
    public String getShortDescription() {
        return Bundle.FitEntry_about();
    }

    @Override
    public int getPosition() {
        return 25;
    }

    @Override
    JComponent ownSettings() {
        controls = Objects.requireNonNullElseGet(controls, Controls::new);
        return controls.form(Workspaces.currentGraph()
                .map(model -> Columns.header(model.getNodeTable())
                        .names(column -> !column.isBuiltIn && !column.id.equals(AdoptionFit.COLUMN)))
                .orElse(List.of()));
    }

    @Override
    void applyOwnSettings(AdoptionFit statistics) {
        if (controls != null) {
            controls.applyTo(statistics);
        }
    }

    /** They outlive the dialog, and keep each choice for as long as the graph has that column. */
    private static final class Controls {
        private final ColumnBox adopted = new ColumnBox("adopted");
        private final ColumnBox groups = new ColumnBox("groups");
        private final ColumnBox seeds = new ColumnBox("seeds");
        private final JTextField value = seeds.valueField("seedValue");

        Form form(List<String> columns) {
            adopted.fill(Bundle.FitEntry_choose(), columns);
            groups.fill(Bundle.FitEntry_noGroups(), columns);
            seeds.fill(Bundle.FitEntry_noSeeds(), columns);
            columns.stream()
                    .filter(name -> adopted.chosen().isEmpty()
                            && name.toLowerCase(Locale.ROOT).contains("adopt"))
                    .findFirst()
                    .ifPresent(adopted::setSelectedItem);
            return new Form()
                    .row(Bundle.FitEntry_adopted(), adopted, Bundle.FitEntry_adoptedTip())
                    .row(Bundle.FitEntry_groups(), groups, Bundle.FitEntry_groupsTip())
                    .row(Bundle.FitEntry_seeds(), seeds, Bundle.FitEntry_seedsTip())
                    .row(Bundle.FitEntry_value(), value, Bundle.FitEntry_valueTip());
        }

        void applyTo(AdoptionFit statistics) {
            statistics.setAdoptedColumn(adopted.chosen());
            statistics.setGroupColumn(groups.chosen());
            statistics.setSeedsFrom(seeds.chosenWith(value));
        }
    }
}
