package org.multiplexcascade.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.Message;

/** What one analysis found, in every form that a front end can show. The analysis fills it in, and others only read. */
public final class Findings<R> {
    public final MappedNetwork network;
    /** The result itself, for programs and windows. */
    public final R result;

    public final ResultTable table;
    /** Drawn only if someone asks. */
    public final Supplier<Page> report;
    /** For the node table. Their rows are the network's nodes. */
    public final List<TableColumn> columns = new ArrayList<>();
    /** What to say where there is no report to read. */
    public final List<Message> notes = new ArrayList<>();
    /** What to say if the columns are kept. */
    public final List<String> columnNotes = new ArrayList<>();
    /** What every front end says before all else. The report starts with it. */
    public Optional<Diagnosis> diagnosis = Optional.empty();

    /** It may take long work of its own. */
    public Optional<Function<Monitor, Picture>> picture = Optional.empty();
    /** So may this. */
    public Optional<Function<Monitor, Playback>> playback = Optional.empty();
    /** Whether a graph file takes the colours of the picture's chances. Otherwise it keeps the user's. */
    public boolean coloursGraph;

    public Findings(MappedNetwork network, R result, ResultTable table, Supplier<Page> report) {
        this.network = network;
        this.result = result;
        this.table = table;
        this.report = () -> {
            Page page = report.get();
            diagnosis.ifPresent(found -> page.leadingWarning(found.message.inGephi()));
            return page;
        };
    }

    public void note(String text) {
        notes.add(new Message(text));
    }
}
