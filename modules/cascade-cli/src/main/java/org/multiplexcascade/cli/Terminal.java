package org.multiplexcascade.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;
import picocli.CommandLine.Model.CommandSpec;

/** Where the command writes: results to one stream, and everything else to the other. */
final class Terminal {
    final PrintWriter out;
    final PrintWriter err;

    /** Whether a person is reading, rather than a program. */
    final boolean interactive;

    /** Shows its progress on the status line. */
    final Runner runner = new Runner() {
        @Override
        protected void show(double fraction, String text) {
            beforeProgress.run();
            status(text);
        }

        @Override
        protected void end() {
            status("");
        }
    };

    Runnable beforeProgress = () -> {};

    private int statusWidth;

    Terminal(Writer out, Writer err, boolean interactive) {
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    @SuppressWarnings("SystemConsoleNull")
    static Terminal system() {
        // Java 22 to 24 would otherwise give a console even to a pipe.
        System.setProperty("jdk.console", "java.base");
        Console console = System.console();
        Terminal terminal = console != null
                ? new Terminal(console.writer(), console.writer(), true)
                : new Terminal(
                        writer(FileDescriptor.out, StandardCharsets.UTF_8),
                        writer(FileDescriptor.err, charsetOfNotes()),
                        false);
        // Libraries that print must not spoil the CSV.
        System.setOut(System.err);
        return terminal;
    }

    /** The terminal of the run that this command is part of. */
    static Terminal of(CommandSpec command) {
        return ((Main) command.root().userObject()).terminal;
    }

    /** A reader such as head may close its pipe early, which is no fault. Only a file can be cut short. */
    boolean lostOutput() {
        if (!out.checkError()) {
            return false;
        }
        try {
            return new FileOutputStream(FileDescriptor.out).getChannel().position() >= 0;
        } catch (IOException notAFile) {
            return false;
        }
    }

    <T> T run(Runner.Work<T> work) throws InputException {
        return runner.attempt(work).orThrow();
    }

    void note(String text) {
        status("");
        err.println(Words.printable(text));
    }

    int fail(int exitCode, String message) {
        note("cascade: " + message);
        return exitCode;
    }

    /** Shows a line that the next one replaces. Programs never see it. */
    synchronized void status(String text) {
        if (interactive && text.length() + statusWidth > 0) {
            err.print("\r" + " ".repeat(statusWidth) + "\r" + text);
            err.flush();
            statusWidth = text.length();
        }
    }

    /**
     * With the table sent to a file, notes may still go to a Windows console, which has a code page of its own. Java
     * names that in the first property up to release 18, and then in the second.
     */
    private static Charset charsetOfNotes() {
        return Stream.of("sun.stderr.encoding", "stderr.encoding")
                .map(System::getProperty)
                .filter(name -> name != null && Charset.isSupported(name))
                .map(Charset::forName)
                .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
    }

    private static Writer writer(FileDescriptor stream, Charset charset) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
    }
}
