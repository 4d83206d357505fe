namespace Credence.Formats;

/// <summary>
/// Reads and writes plans, as JSON or in the .sol format of CVRPLIB, and writes them as reports, tables and maps.
/// </summary>
public static class PlanFile
{
    private const string GeoJson = ".geojson", Workbook = ".xlsx";

    private static readonly OrderedDictionary<string, Writer> Writers = new()
    {
        [".json"] = Text((plan, _, output) => PlanJsonWriter.Write(plan, output)),
        [".sol"] = Text((plan, _, output) => SolWriter.Write(plan, output)),
        [".html"] = Text(ReportWriter.Write),
        [Workbook] = PlanWorkbook.Write,
        [".csv"] = Text(VisitCsv.Write),
        [GeoJson] = Text(GeoJsonWriter.Write),
    };

    private delegate void Writer(CheckedPlan plan, WriteOptions options, Stream stream);

    /// <summary>
    /// Reads a plan's decisions and settings. <see cref="Checker"/> works out its times and cost afresh, and reports
    /// names that the problem lacks. The format and the encoding are told from the content.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or is not a plan.</exception>
    public static Plan Read(string path, Problem problem) => Read(new InputSource(path), problem);

    /// <summary>Reads a plan from the text of a file, as <see cref="Read(string, Problem)"/> does.</summary>
    /// <exception cref="InputException">The text is not a plan.</exception>
    public static Plan Parse(string text, Problem problem) => Read(SourceText.Of(text), problem);

    /// <summary>The plan as JSON, with its times, loads and cost unrounded.</summary>
    public static string ToJson(CheckedPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return TextOutput.ToText(output => PlanJsonWriter.Write(plan, output));
    }

    /// <summary>Writes the plan as JSON in UTF-8, and leaves the stream open.</summary>
    public static void Write(CheckedPlan plan, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(plan);
        TextOutput.ToStream(stream, output => PlanJsonWriter.Write(plan, output));
    }

    /// <summary>
    /// Writes the plan in the format of the path's extension: .json, .sol, .html, .xlsx, .csv or .geojson. An existing
    /// file is replaced whole or not at all.
    /// </summary>
    /// <exception cref="InputException">The path fails <see cref="EnsureWritable(string, Problem)"/>.</exception>
    /// <exception cref="IOException">The system failed, as on a full disk.</exception>
    public static void Write(CheckedPlan plan, string path, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(plan);
        Write(plan, new OutputTarget(path), options ?? new WriteOptions());
    }

    /// <summary>Makes sure that a plan could be written to this path, and changes nothing.</summary>
    /// <exception cref="InputException">The extension is unknown, or the file could not be written.</exception>
    public static void EnsureWritable(string path) => EnsureWritable(new OutputTarget(path));

    /// <summary>Makes sure that a plan of this problem could be written to this path, and changes nothing.</summary>
    /// <exception cref="InputException">
    /// The path fails <see cref="EnsureWritable(string)"/>, it ends in .geojson and a place is not on the globe,
    /// or it ends in .xlsx and the plan needs more columns than Excel has.
    /// </exception>
    public static void EnsureWritable(string path, Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        EnsureWritable(path);
        RequireSuited(new OutputTarget(path), problem);
    }

    internal static Plan Read(InputSource source, Problem problem) =>
        Read(SourceText.Decode(source.Name, source.ReadBytes()), problem);

    internal static void Write(CheckedPlan plan, OutputTarget target, WriteOptions options)
    {
        Writer write = WriterFor(target);
        if (options.Simulation is { } simulation && !ReferenceEquals(simulation.Plan.Routes, plan.Routes))
        {
            throw new InputException("simulation", "it is of another plan; write its Plan, or simulate this one.");
        }

        RequireSuited(target, plan.Problem);
        target.Write(stream => write(plan, options, stream));
    }

    internal static void EnsureWritable(OutputTarget target)
    {
        WriterFor(target);
        target.EnsureWritable();
    }

    internal static void RequireSuited(OutputTarget target, Problem problem)
    {
        if (target.HasExtension(GeoJson) && NamedPoint.FirstOffTheGlobe(problem) is { } id)
        {
            throw new InputException(
                target.Name,
                $"GeoJSON needs lat and lon, which \"{id}\" lacks; give them, or write an .html report.");
        }

        if (target.HasExtension(Workbook) && PlanWorkbook.Obstacle(problem) is { } obstacle)
        {
            throw new InputException(target.Name, obstacle);
        }
    }

    private static Writer WriterFor(OutputTarget target) =>
        Writers[target.RequireExtension("a plan", [.. Writers.Keys])];

    private static Writer Text(Action<CheckedPlan, WriteOptions, TextWriter> write) =>
        (plan, options, stream) => TextOutput.ToStream(stream, output => write(plan, options, output));

    private static Plan Read(SourceText source, Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return source.Guard(() => FormatDetection.Of(source) switch
        {
            FileFormat.Json => PlanJsonReader.Read(source, problem),
            FileFormat.Sol => SolReader.Read(source, problem),
            FileFormat.Unknown or FileFormat.Table => throw source.Whole.Lines().First().Unexpected(
                "the start of a plan; give plan JSON, or a .sol file with lines like \"Route #1: 3 1 2\""),
            _ => throw source.Fault(WrongFile.ProblemForPlan),
        });
    }
}
