package org.multiplexcascade.io.ui;

import java.io.File;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.util.lookup.ServiceProvider;

/**
 * {@code gephi --multiplex FILE}, with several files joined as in a class path. Gephi's own {@code --open} waits for no
 * canvas, and offers to merge layers.
 */
@ServiceProvider(service = OptionProcessor.class)
public final class OpenAtStart extends OptionProcessor {
    private static final Option FILE = Option.shortDescription(
            Option.requiredArgument(Option.NO_SHORT_NAME, "multiplex"),
            "org.multiplexcascade.io.ui.Bundle",
            "Action.option");

    @Override
    protected Set<Option> getOptions() {
        return Set.of(FILE);
    }

    @Override
    protected void process(Env env, Map<Option, String[]> values) {
        for (String[] names : values.values()) {
            Function<String, File> find =
                    name -> new File(name).isAbsolute() ? new File(name) : new File(env.getCurrentDirectory(), name);
            Stream<String> each = find.apply(names[0]).exists()
                    ? Stream.of(names[0])
                    : Stream.of(names[0].split(File.pathSeparator, -1));
            OpenMultiplexNetwork.openOnceStarted(each.map(find).collect(Collectors.toList()));
        }
    }
}
