package org.multiplexcascade.statistics.ui;

import javax.swing.JComponent;
import javax.swing.JTextField;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.statistics.CascadeCentrality;
import org.openide.util.NbBundle;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** "Cascade Centrality" in the Statistics window. */
@ServiceProviders({@ServiceProvider(service = StatisticsBuilder.class), @ServiceProvider(service = StatisticsUI.class)})
@NbBundle.Messages({
    "CentralityEntry.name=Cascade Centrality",
    "CentralityEntry.about=How many nodes end up active, on average, when a cascade starts from each node.",
    "CentralityEntry.scenario=&Scenario name:",
    "CentralityEntry.scenarioTip=Optional. A named run gets columns of its own, beside those of other runs."
})
public final class CentralityEntry extends Entry<CascadeCentrality> {
    private @Nullable JTextField scenario;

    public CentralityEntry() {
        super(CascadeCentrality.class, CascadeCentrality::new);
    }

    @Override
    public String getName() {
        return Bundle.CentralityEntry_name();
    }

    @Override
    public String getShortDescription() {
        return Bundle.CentralityEntry_about();
    }

    @Override
    public int getPosition() {
        return 10;
    }

    @Override
    JComponent ownSettings() {
        scenario = new JTextField(scenario == null ? "" : scenario.getText(), 16);
        scenario.setName("scenario");
        return new AimForm(
                new Form().row(Bundle.CentralityEntry_scenario(), scenario, Bundle.CentralityEntry_scenarioTip()));
    }

    @Override
    void applyOwnSettings(CascadeCentrality statistics) {
        statistics.setScenario(scenario == null ? "" : scenario.getText());
    }
}
