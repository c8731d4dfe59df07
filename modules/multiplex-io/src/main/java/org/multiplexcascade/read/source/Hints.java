package org.multiplexcascade.read.source;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.wording.Message;

/** Messages name the command line's options in brackets. In Gephi the sentence around them points to a control. */
public final class Hints {

    private Hints() {}

    /** Ends a sentence with the options of these settings. */
    public static String hint(Setting<?>... settings) {
        return Stream.of(settings).map(Setting::option).collect(Collectors.joining(", ", " (", ")."));
    }

    /** Ends a sentence with an option as it would be typed. */
    public static String hint(String typed) {
        return " (" + typed + ").";
    }

    public static Message message(String text) {
        return Message.withOptions(text);
    }
}
