package flowgauge.cli;

import flowgauge.format.ScenarioFile;
import flowgauge.generate.Generator;
import flowgauge.generate.Generators;
import flowgauge.input.Node;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Has one subcommand for each generator. */
@Command(
        name = "generate",
        description = "Write a scenario of a known shape.",
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "Kinds:%n")
final class GenerateCommand {
    @Spec
    void addKinds(CommandSpec generate) {
        for (Generator generator : Generators.all()) {
            CommandSpec kind = CommandSpec.forAnnotatedObject(new Kind(generator));
            kind.usageMessage().description(generator.description()).abbreviateSynopsis(true);
            DeclaredOptions.add(kind, generator.options());
            generate.addSubcommand(generator.kind(), new CommandLine(kind));
        }
    }

    @Command
    private static final class Kind implements Callable<Integer> {
        private final Generator generator;

        @Spec
        private CommandSpec spec;

        @Mixin
        private Output output;

        Kind(Generator generator) {
            this.generator = generator;
        }

        @Override
        public Integer call() throws IOException {
            Map<String, String> given = DeclaredOptions.given(spec, generator.options());
            output.spare(
                    given.containsKey("sizes")
                            ? Node.of("sizes", given.get("sizes")).path()
                            : null);
            output.write(ScenarioFile.write(Generators.generate(generator.kind(), given)));
            return Exit.DONE;
        }
    }
}
