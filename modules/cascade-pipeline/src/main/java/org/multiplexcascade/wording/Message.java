package org.multiplexcascade.wording;

import java.util.regex.Pattern;

/** Something that the user should know, with what to do about it in Gephi and on the command line. */
public final class Message {
    private static final Pattern OPTIONS = Pattern.compile(" \\(--[a-z][^()]*\\)");

    private final String fact;
    private final String adviceInGephi;
    private final String adviceOnCommandLine;

    /** Each part is whole sentences, and may be empty. */
    public Message(String fact, String adviceInGephi, String adviceOnCommandLine) {
        this.fact = fact;
        this.adviceInGephi = adviceInGephi;
        this.adviceOnCommandLine = adviceOnCommandLine;
    }

    /** A message that reads the same everywhere. */
    public Message(String text) {
        this(text, "", "");
    }

    /** A text that names options in brackets, which Gephi leaves out. */
    public static Message withOptions(String text) {
        return new Message("", OPTIONS.matcher(text).replaceAll(""), text);
    }

    public Message prefixed(String prefix) {
        return new Message(prefix + fact, adviceInGephi, adviceOnCommandLine);
    }

    public String inGephi() {
        return (fact + " " + adviceInGephi).strip();
    }

    public String onCommandLine() {
        return (fact + " " + adviceOnCommandLine).strip();
    }
}
