package flowgauge.cli;

import picocli.CommandLine.Command;

@Command(name = "allocate")
final class AllocateCommand {}
