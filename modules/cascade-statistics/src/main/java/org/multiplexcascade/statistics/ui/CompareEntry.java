package org.multiplexcascade.statistics.ui;

import javax.swing.JComponent;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.statistics.CompareCentralities;
import org.openide.util.NbBundle;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** "Compare Centralities" in the Statistics window. */
@ServiceProviders({@ServiceProvider(service = StatisticsBuilder.class), @ServiceProvider(service = StatisticsUI.class)})
@NbBundle.Messages({
    "CompareEntry.name=Compare Centralities",
    "CompareEntry.about=Does cascade centrality tell you anything that degree, PageRank and the others do not, and about whom?"
})
public final class CompareEntry extends Entry<CompareCentralities> {
    private @Nullable CompareSettings settings;

    public CompareEntry() {
        super(CompareCentralities.class, CompareCentralities::new);
    }

    @Override
    public String getName() {
        return Bundle.CompareEntry_name();
    }

    @Override
    public String getShortDescription() {
        return Bundle.CompareEntry_about();
    }

    @Override
    public int getPosition() {
        return 20;
    }

    @Override
    JComponent ownSettings() {
        settings = new CompareSettings(
                Workspaces.currentGraph().map(GraphModel::getNodeTable).orElse(null));
        return new AimForm(settings.form);
    }

    @Override
    void applyOwnSettings(CompareCentralities statistics) {
        if (settings != null) {
            settings.applyTo(statistics);
        }
    }
}
