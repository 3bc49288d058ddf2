package flowgauge.cli;

import picocli.CommandLine.Command;

@Command(name = "hunt")
final class HuntCommand {}
