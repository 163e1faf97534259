package org.matchlock.app.cli;

import org.matchlock.app.lsp.Server;
import picocli.CommandLine.Command;

@Command(description = "Serve editors by the Language Server Protocol, on standard input and output.")
final class Lsp extends Subcommand {
    @picocli.CommandLine.Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    int execute(Streams streams) {
        return Server.serve(streams.in(), streams.out());
    }
}
