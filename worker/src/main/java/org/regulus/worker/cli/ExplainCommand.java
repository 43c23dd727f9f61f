package org.regulus.worker.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.regulus.internal.stage.Request;
import org.regulus.schema.Options;
import org.regulus.schema.Result;
import org.regulus.schema.Row;
import org.regulus.worker.catalog.Entry;
import org.regulus.worker.compute.ComputeSettings;
import org.regulus.worker.explain.Explanation;
import org.regulus.worker.report.ObjMesh;
import org.regulus.worker.report.Report;
import org.regulus.worker.run.CatalogRun;
import org.regulus.worker.run.DirectRoute;
import org.regulus.worker.run.Jobs;
import org.regulus.worker.run.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** One surface, with no broker and every representation. */
@Command(
    name = "explain",
    description = {
      "Tells all about one equation, or one parametrization X Y Z.",
      "It gives every representation, unless --with names some."
    },
    preprocessor = ExplainCommand.LeadingMinus.class)
final class ExplainCommand implements Callable<Integer> {
  private static final String ID = "surface";

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FORMULA",
      description = "One equation or three coordinates, each in quotes.")
  List<String> formulas = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or latex.")
  Explanation format = Explanation.TEXT;

  @Option(
      names = "--variables",
      paramLabel = "LIST",
      split = ",",
      hideParamSyntax = true,
      description = "The variables in order, with commas between. Default: inferred.")
  List<String> variables;

  @Option(
      names = "--parameter",
      paramLabel = "NAME=VALUE",
      description = "A named constant. May be repeated.")
  Map<String, String> parameters;

  @Option(
      names = "--mesh",
      paramLabel = "FILE.obj",
      description = "Also write a ruled surface and its lines as a Wavefront OBJ file.")
  Path mesh;

  @Mixin ReportOption html;
  @Mixin JobOptions job;
  @Mixin MemoryOption memory;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Options options = job.options();
    if (options.getRepresentations().isEmpty()) {
      options.setRepresentations(Request.LABELS);
    }
    Entry entry = new Entry(ID, "command line", row());
    if (mesh != null && !mesh.toString().toLowerCase(Locale.ROOT).endsWith(".obj")) {
      throw new ParameterException(
          spec.commandLine(), mesh + ": a mesh goes to an .obj file; change the extension");
    }
    try (Report page = html.open("One surface")) {
      Result result = classify(entry, options);
      // System.out would hide a closed pipe or a full disk.
      new FileOutputStream(FileDescriptor.out)
          .write(format.of(entry.row(), result).getBytes(StandardCharsets.UTF_8));
      page.add(entry, result);
      page.commit();
      if (mesh != null) {
        ObjMesh.write(result.getClassification(), mesh);
      }
    }
    return 0;
  }

  /** In a compute process, which holds the row to its time and memory. */
  private Result classify(Entry entry, Options options) throws IOException, InterruptedException {
    List<Result> results = new ArrayList<>();
    try (var route = new DirectRoute(new ComputeSettings(1, memory.megabytes))) {
      CatalogRun.classify(
          new Jobs(List.of(entry).iterator(), Classifier.LOCAL_RUN, options),
          route,
          (row, result) -> results.add(result),
          Progress.SILENT);
    }
    return results.get(0);
  }

  Row row() {
    List<String> texts = formulas.stream().map(f -> f.replace(LeadingMinus.MARK, "")).toList();
    Row row = new Row();
    if (texts.size() == 1) {
      row.setEquation(texts.get(0));
    } else if (texts.size() == 3) {
      row.setX(texts.get(0));
      row.setY(texts.get(1));
      row.setZ(texts.get(2));
    } else {
      throw new ParameterException(
          spec.commandLine(),
          "explain takes one equation or three coordinates, and got "
              + texts.size()
              + " arguments; put each formula in quotes");
    }
    row.setVariables(variables);
    row.setParameters(parameters);
    return row;
  }

  /** A formula may begin with a minus sign, so it is marked as no option before it is parsed. */
  static final class LeadingMinus implements IParameterPreprocessor {
    /** No argument of a process can contain this. */
    private static final String MARK = "\0";

    @Override
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
      for (int i = rest.size() - 1; i >= 0; i--) {
        String argument = rest.get(i);
        OptionSpec option = command.optionsMap().get(argument);
        if (option != null) {
          i -= option.arity().min();
        } else if (argument.startsWith("-") && !argument.startsWith("--")) {
          rest.set(i, MARK + argument);
        }
      }
      return false;
    }
  }
}
