package org.multiplexcascade.analysis;

import java.util.Optional;
import org.multiplexcascade.analysis.diagnosis.Examination;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.Diagnosis;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.wording.InputException;

/**
 * One question that can be asked of a network. A front end collects {@link Settings}, calls {@link #map} and
 * {@link #run} inside {@link Runner#attempt}, and shows the findings.
 *
 * @param <R> the result itself
 */
public abstract class Analysis<R> {
    private static final double SHARE_OF_MAPPING = 0.05;

    /** Its name on the command line. */
    public final String command;

    public final String description;
    /** Its own settings, beside those of the mapping and the method. */
    public final SettingGroup settings;

    protected Analysis(String command, String description, SettingGroup settings) {
        this.command = command;
        this.description = description;
        this.settings = settings;
    }

    /** Whether its findings will have a picture. */
    public boolean draws() {
        return plays();
    }

    /** Whether its findings will have a playback. */
    public boolean plays() {
        return false;
    }

    /** Whether it heeds the {@link MethodSettings}. */
    public boolean computes() {
        return true;
    }

    /** Whether its findings rest on how the mapping tells nodes apart, and so start with any diagnosis. */
    protected boolean isDiagnosed() {
        return false;
    }

    /** Refuses what {@link #find} would refuse at once. On a huge network, a diagnosis ahead of it takes long. */
    protected void check(Request request) throws InputException {}

    /** The diagnosis that its findings will start with. Asking ahead of the run costs nothing more. */
    public final Optional<Diagnosis> diagnose(MappedNetwork network, Settings own, RunOptions options, Runner runner)
            throws InputException {
        check(new Request(this, network, own, options, runner, runner));
        return diagnosis(network, runner);
    }

    private Optional<Diagnosis> diagnosis(MappedNetwork network, Runner runner) {
        return isDiagnosed() ? Examination.of(network, runner) : Optional.empty();
    }

    /** The mapping that it works on, given the user's. */
    protected Settings adapt(Settings mapping) {
        return mapping;
    }

    /** Changes nothing outside its findings. */
    protected abstract Findings<R> find(Request request) throws InputException;

    public final MappedNetwork map(NetworkTable table, Settings mapping, Runner runner) throws InputException {
        return new MappedNetwork(table, adapt(mapping), runner.stage("finding the layers", 0, SHARE_OF_MAPPING));
    }

    public final Findings<R> run(MappedNetwork network, Settings own, RunOptions options, Runner runner)
            throws InputException {
        Findings<R> findings =
                find(new Request(this, network, own, options, runner, runner.stage("", SHARE_OF_MAPPING, 1)));
        findings.diagnosis = diagnosis(network, runner);
        runner.checkCancelled();
        return findings;
    }
}
