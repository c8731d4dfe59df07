package org.multiplexcascade.analysis;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Provenance;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.Source;
import org.multiplexcascade.wording.Shell;

/** All that one run of an analysis is given. */
public final class Request {
    public final MappedNetwork network;
    /** The analysis's own. */
    public final Settings settings;

    public final RunOptions options;
    public final Runner runner;
    public final Monitor monitor;

    private final Analysis<?> analysis;

    Request(
            Analysis<?> analysis,
            MappedNetwork network,
            Settings settings,
            RunOptions options,
            Runner runner,
            Monitor monitor) {
        this.analysis = analysis;
        this.network = network;
        this.settings = settings;
        this.options = options;
        this.runner = runner;
        this.monitor = monitor;
    }

    /** With a setting as the analysis has settled it, for the command that repeats the run. */
    public <T> Request with(Setting<T> setting, T value) {
        return new Request(analysis, network, settings.with(setting, value), options, runner, monitor);
    }

    public Monitor part(double from, double to) {
        return Runner.part(monitor, from, to);
    }

    /** The command that repeats a run with several parts, each of which may have chosen another method. */
    public String command() {
        return command(MethodSettings.of(options));
    }

    /** The command that repeats this result with the samples that were really drawn, even if it stopped early. */
    public String command(Provenance provenance) {
        return command(MethodSettings.of(provenance, options));
    }

    private String command(Settings method) {
        Settings mapping = network.settings();
        if (mapping.get(MappingSettings.PROTOCOL_COLUMN).isEmpty()) {
            mapping = mapping.without(MappingSettings.PROTOCOL_MAP);
        }
        Source source = network.table().source;
        return Shell.here()
                .line(Stream.of(
                                List.of("cascade", analysis.command),
                                source.files,
                                source.arguments,
                                MappingSettings.GROUP.arguments(mapping),
                                analysis.settings.arguments(settings),
                                MethodSettings.GROUP.arguments(method))
                        .flatMap(List::stream)
                        .collect(Collectors.toList()));
    }
}
