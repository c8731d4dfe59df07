package org.multiplexcascade.panel.ui;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gephi.graph.api.Node;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.panel.session.CascadeSession;
import org.openide.util.NbBundle;

/** What choosing a node does, whether by name, by a click on the canvas or from a right-click. */
@NbBundle.Messages({
    "NodeUse.seed=Click a node to add or remove a seed",
    "NodeUse.block=Click a node to block or unblock it",
    "NodeUse.why=Click a node to see why it has its chance"
})
enum NodeUse {
    SEED {
        @Override
        Set<Node> chosen(CascadeSession session) {
            return Set.copyOf(session.seeds());
        }

        @Override
        void add(CascadeSession session, List<Node> nodes) {
            session.addSeeds(nodes);
        }

        @Override
        void toggle(CascadeSession session, List<Node> nodes) {
            session.toggleSeeds(nodes);
        }

        @Override
        Color colour() {
            return CascadeColours.SEED_COLOUR;
        }

        @Override
        String hint() {
            return Bundle.NodeUse_seed();
        }
    },
    BLOCK {
        @Override
        Set<Node> chosen(CascadeSession session) {
            return session.blocked().nodes();
        }

        @Override
        void add(CascadeSession session, List<Node> nodes) {
            session.blocked().add(nodes);
        }

        @Override
        void toggle(CascadeSession session, List<Node> nodes) {
            session.blocked().toggle(nodes);
        }

        @Override
        Color colour() {
            return CascadeColours.BLOCKED_COLOUR;
        }

        @Override
        String hint() {
            return Bundle.NodeUse_block();
        }
    },
    WHY {
        @Override
        Set<Node> chosen(CascadeSession session) {
            return session.reasons().asked().map(Set::of).orElse(Set.of());
        }

        @Override
        void add(CascadeSession session, List<Node> nodes) {
            session.reasons().askAbout(nodes.get(0));
        }

        @Override
        Color colour() {
            return SmallChart.INK;
        }

        @Override
        String hint() {
            return Bundle.NodeUse_why();
        }
    };

    abstract Set<Node> chosen(CascadeSession session);

    abstract void add(CascadeSession session, List<Node> nodes);

    void toggle(CascadeSession session, List<Node> nodes) {
        add(session, nodes);
    }

    /** Of the dot before a chosen node in a list. */
    abstract Color colour();

    abstract String hint();

    /** The name of one of its controls, such as "seedSearch". */
    String control(String name) {
        return name().toLowerCase(Locale.ROOT) + name;
    }
}
