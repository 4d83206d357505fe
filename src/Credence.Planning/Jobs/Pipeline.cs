using Credence.Formats;

namespace Credence.Planning;

/// <summary>The steps that jobs share, in the order in which they take them. It serves one run of one job.</summary>
internal sealed class Pipeline(ProblemInput input, RoadService roads, OutputOptions output, JobContext context)
{
    /// <summary>What the maps of the one plan share, once the first has asked for it.</summary>
    private WriteOptions? mapOptions;

    public JobContext Context => context;

    /// <summary>Makes sure that a plan could be written to each output, and then reads the problem.</summary>
    public Problem ReadForPlanning()
    {
        output.RequireUsableTiles();
        output.EnsureWritable(PlanFile.EnsureWritable);
        return input.Read(context.Observer);
    }

    /// <summary>Makes sure that the outputs suit the problem, and then puts it on the roads, if any.</summary>
    public Problem AddRoads(Problem problem)
    {
        output.EnsureWritable(target => PlanFile.RequireSuited(target, problem));
        return roads.WithRoads(problem, replaceMatrices: false);
    }

    /// <summary>Makes sure that a problem could be written to each output, and reads it onto fresh roads.</summary>
    public Problem ReadForSaving()
    {
        output.EnsureWritable(ProblemFile.EnsureWritable);
        return roads.WithRoads(input.Read(context.Observer), replaceMatrices: true);
    }

    /// <summary>The options with the time of the whole job cut to that of the search.</summary>
    public SolveOptions WithTimeLeft(SolveOptions options, Problem problem)
    {
        TimeSpan spent = context.Elapsed() - roads.Waited;
        return options with
        {
            Time = options.Time is { } limit ? TimeBudget.ForSearch(limit, spent, problem, output) : null,
        };
    }

    public void WritePlan(CheckedPlan plan, WriteOptions options, OutputTarget target) => PlanFile.Write(
        plan,
        target,
        OutputOptions.IsMap(target)
            ? mapOptions ??= options with { Roads = roads.Shapes(plan), Tiles = output.Tiles }
            : options);

    /// <summary>Writes the plan to every output.</summary>
    public IReadOnlyList<OutputResult> WritePlan(CheckedPlan plan, WriteOptions options) =>
        output.WriteAll(target => WritePlan(plan, options, target));
}
