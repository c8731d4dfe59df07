package org.multiplexcascade.panel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicHTML;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.panel.Networks;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Outcome;

class WindowPartsTest extends PartTestBase {

    @Test
    void theSpreadSaysWhenTheGraphHasOutdatedIt() throws Exception {
        GraphModel model = Networks.of("a b work", "b c work", "c d work");
        CascadeSession session = run(model, "a");
        SpreadPart part = new SpreadPart();
        display(part, session, model);
        assertThat(text(part, "spread")).isEqualTo("2.00 of 4 nodes");
        assertThat(text(part, "spreadAccuracy")).startsWith("(50%)").endsWith("Exact.");
        assertThat(text(part, "cascadeAlert")).isEmpty();

        Networks.tie(model, "a", "d", "lunch");
        display(part, session, model);
        assertThat(text(part, "cascadeAlert")).startsWith("Outdated");
    }

    @Test
    void aSampledSpreadHasItsIntervalAndOneDecimalMarkInAnyLocale() throws Exception {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            GraphModel model = Networks.tangle(60);
            SpreadPart part = new SpreadPart();
            display(part, run(model, "n0"), model);
            assertThat(text(part, "spreadAccuracy"))
                    .containsPattern("95% interval \\d+\\.\\d\\d to \\d+\\.\\d\\d")
                    .endsWith("From 10,000 samples.");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aLargeSpreadHasTheDigitsOfItsReport() throws Exception {
        GraphModel model = Networks.tangle(200);
        CascadeSession session = run(model, "n0", "n1", "n2");
        SpreadPart part = new SpreadPart();
        display(part, session, model);
        Outcome outcome = session.frame().orElseThrow().outcome();
        Matcher report = Pattern.compile("On average (\\d{3}\\.\\d\\d of 200 nodes).*\\((95% interval .*)\\)\\.")
                .matcher(ResultWords.describe(
                        outcome.spread(), outcome.snapshot().network().unit()));
        assertThat(report.matches()).isTrue();
        assertThat(text(part, "spread")).isEqualTo(report.group(1));
        assertThat(text(part, "spreadAccuracy")).contains(report.group(2));
    }

    @Test
    void underAStepLimitTheWordsAndThePlaybackEndAtThatStep() throws Exception {
        // Without a limit, the cascade would take all four in three steps.
        GraphModel model = Networks.of("a b work", "b c lunch", "c d sport");
        Mappings.set(model, Mapping.defaults().withStepLimit(2));
        CascadeSession session = run(model, "a");
        SpreadPart spread = new SpreadPart();
        PlaybackPart playback = new PlaybackPart();
        display(spread, session, model);
        display(playback, session, model);

        assertThat(text(spread, "spreadAccuracy")).startsWith("(75%) are active by step 2 on average");
        assertThat(text(spread, "legendTitle")).isEqualTo("Chance active by step 2");
        assertThat(text(playback, "playbackPosition")).isEqualTo("Step 2: 3.00");

        session.showAnotherCascade();
        await(() -> session.frame().orElseThrow().single().isPresent());
        display(playback, session, model);
        assertThat(text(playback, "playbackPosition")).isEqualTo("Step 2: 3");
    }

    @Test
    void finalSizesAreToldInWords() throws Exception {
        // Either b listens to a and all four follow, or it listens to c and nobody does.
        GraphModel model = Networks.of("a b work", "b c work", "c d lunch");
        FinalSizesPart part = new FinalSizesPart();
        display(part, run(model, "a"), model);
        assertThat(text(part, "finalSizesSummary")).startsWith("Cascades end with 1 to 4 active nodes");
    }

    @Test
    void aRowNeverReadsUsersTextAsHtml() {
        String markup = "<html><b>Ann";
        RowList list = new RowList("rows", "Rows", 1);
        Component line =
                list.getCellRenderer().getListCellRendererComponent(list, new Row(markup, markup), 0, false, false);
        List<JLabel> labels = descendants(line)
                .filter(JLabel.class::isInstance)
                .map(JLabel.class::cast)
                .toList();
        assertThat(labels).hasSize(2).allSatisfy(label -> {
            assertThat(label.getText()).isEqualTo(markup);
            assertThat(label.getClientProperty(BasicHTML.propertyKey)).isNull();
        });
    }
}
