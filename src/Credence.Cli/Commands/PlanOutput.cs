using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary>How every command whose result is a plan gets ready for its files, and writes them.</summary>
internal sealed class PlanOutput
{
    public const string Formats = ".html, .xlsx, .csv, .geojson, .json or .sol; may be repeated";
    public const string Description = $"Write the plan to {Formats}";

    private readonly Outputs outputs;
    private readonly Session session;
    private readonly RoadServer roads;
    private readonly string? tiles;

    /// <summary>What the maps of the one plan share, once the first has asked for it.</summary>
    private WriteOptions? forMaps;

    /// <exception cref="InputException">A file cannot be written, or its format is unknown.</exception>
    public PlanOutput(Outputs outputs, Session session, RoadServer roads, string? tiles)
    {
        outputs.EnsureWritable(PlanFile.EnsureWritable);
        (this.outputs, this.session, this.roads, this.tiles) = (outputs, session, roads, tiles);
    }

    /// <summary>Makes sure that the files suit the problem, and then puts it on the server's roads, if any.</summary>
    public Problem Prepare(Problem problem)
    {
        outputs.EnsureWritable(path => PlanFile.EnsureWritable(path, problem));
        return roads.Measure(problem, replaceMatrices: false);
    }

    public void Write(CheckedPlan plan, WriteOptions extras, string path) => PlanFile.Write(
        plan,
        path,
        Outputs.IsMap(path) ? forMaps ??= extras with { Roads = roads.Shapes(plan), Tiles = tiles } : extras);

    public ExitCode Deliver(CheckedPlan plan, WriteOptions extras, Action<Page> summarise)
    {
        ExitCode delivery = outputs.Deliver(
            session, path => Write(plan, extras, path), stream => PlanFile.Write(plan, stream), summarise);
        return delivery == ExitCode.Done && !(plan.IsValid && plan.IsComplete) ? ExitCode.PlanFallsShort : delivery;
    }
}
