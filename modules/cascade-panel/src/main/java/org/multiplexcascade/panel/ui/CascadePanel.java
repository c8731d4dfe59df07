package org.multiplexcascade.panel.ui;

import java.awt.BorderLayout;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.layers.Notice;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.layers.ui.widgets.WhileShowing;
import org.multiplexcascade.layers.watch.SnapshotFeed;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.openide.util.NbBundle;

/** The window's pages over the spread. They follow the current workspace while they are on the screen. */
@NbBundle.Messages({
    "Panel.noProject=Open a network to run a cascade on it. File > Open multiplex network keeps its layers apart.",
    "Panel.reading=Reading the graph\u2026",
    "Panel.seeds=Seeds",
    "Panel.seedsTip=Choose the nodes that start the cascade",
    "Panel.block=Block",
    "Panel.blockTip=Stop the cascade by blocking nodes",
    "Panel.aim=Aim",
    "Panel.aimTip=Choose what counts as reached, and who may be chosen",
    "Panel.why=Why",
    "Panel.whyTip=See through which neighbours and layers nodes are reached",
    "Panel.show=Show",
    "Panel.showTip=Play the cascade, see its charts, and export it"
})
final class CascadePanel extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Runnable sessionListener = this::redisplaySoon;
    private final AtomicBoolean redisplayPending = new AtomicBoolean();
    private final PlainText hint = Look.named("cascadeHint", new PlainText(Bundle.Panel_noProject()));
    private final Pages pages = new Pages();
    private final JPanel foot = new JPanel(Look.column("insets 0, gapy 4"));
    private final PlainText problem = Look.alert("mappingProblem");
    private final SpreadPart spread = new SpreadPart();
    private final StrengthPart strength = new StrengthPart();

    private transient @Nullable Scene scene;

    CascadePanel() {
        super(new BorderLayout());
        ChoiceTabs seedTabs = ChoiceTabs.forSeeds();
        pages.addPage(
                "seedsPage",
                Bundle.Panel_seeds(),
                Bundle.Panel_seedsTip(),
                NodeUse.SEED,
                new DiagnosisPart(seedTabs::showTop),
                seedTabs,
                new SeedsPart(),
                new NetworkPart());
        pages.addPage(
                "blockPage",
                Bundle.Panel_block(),
                Bundle.Panel_blockTip(),
                NodeUse.BLOCK,
                ChoiceTabs.forBlocking(),
                new BlockedPart());
        pages.addPage(
                "aimPage",
                Bundle.Panel_aim(),
                Bundle.Panel_aimTip(),
                NodeUse.SEED,
                MarkPart.forValues(),
                MarkPart.forCandidates());
        pages.addPage(
                "whyPage",
                Bundle.Panel_why(),
                Bundle.Panel_whyTip(),
                NodeUse.WHY,
                new SearchTab(NodeUse.WHY),
                new WhyPart());
        pages.addPage(
                "showPage",
                Bundle.Panel_show(),
                Bundle.Panel_showTip(),
                NodeUse.SEED,
                new PlaybackPart(),
                new ExportPart(),
                new CausesPart(),
                new FinalSizesPart());
        hint.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
        problem.setFont(Look.smallFont());
        // Below the pages, the spread is in view from each, and no result moves a control under the pointer.
        foot.setBorder(Look.ruledOff());
        foot.add(problem);
        foot.add(spread);
        // The other pages need its room.
        foot.add(pages.onlyWithFirstPage(strength));
        add(hint, BorderLayout.NORTH);
        add(pages);
        add(foot, BorderLayout.SOUTH);
        redisplay();
        WhileShowing.follow(this, this::read, () -> follow(null, Bundle.Panel_reading()));
    }

    void turnTo(NodeUse use) {
        pages.turnTo(use);
    }

    /** On the feed's thread. */
    private void read(SnapshotFeed.State state) {
        GraphModel model = state.graphModel().orElse(null);
        if (model == null || state.isReading()) {
            SwingUtilities.invokeLater(
                    () -> follow(null, model == null ? Bundle.Panel_noProject() : Bundle.Panel_reading()));
            return;
        }
        Scene next = CascadeSession.of(model)
                .map(session -> new Scene(session, state.snapshot().orElse(null)))
                .orElse(null);
        SwingUtilities.invokeLater(
                () -> follow(next, state.problem().map(Notice::inGephi).orElse("")));
    }

    private void follow(@Nullable Scene next, String message) {
        if (scene != null) {
            scene.session().removeListener(sessionListener);
            if (next == null || !next.session().equals(scene.session())) {
                scene.session().checkup().pause();
            }
        }
        scene = isShowing() ? next : null;
        if (scene != null) {
            scene.session().addListener(sessionListener);
            scene.snapshot().ifPresent(scene.session().checkup()::examine);
        }
        Look.say(hint, scene == null ? message : "");
        Look.say(problem, scene == null ? "" : message);
        redisplay();
    }

    private void redisplaySoon() {
        if (!redisplayPending.getAndSet(true)) {
            SwingUtilities.invokeLater(this::redisplay);
        }
    }

    private void redisplay() {
        redisplayPending.set(false);
        pages.display(scene);
        foot.setVisible(scene != null);
        spread.display(scene);
        strength.display(scene);
    }
}
