using Credence.Formats;

namespace Credence.Planning;

/// <summary>The steps that jobs share, in the order in which they take them. It serves one run of one job.</summary>
internal sealed class Pipeline(ProblemInput input, RoadService roads, OutputOptions output, JobContext context)
{
    private readonly WarningLog log = new(context.Observer, input.IsStrict);
    private TimeBudget? budget;

    /// <summary>What the maps of the one plan share, once the first has asked for it.</summary>
    private WriteOptions? mapOptions;

    public JobContext Context => context;

    public IReadOnlyList<ReadNote> Warnings => log.Warnings;

    private TimeSpan Spent => context.Elapsed() - roads.Waited;

    /// <summary>Makes sure that a plan could be written to each output, and then reads the problem.</summary>
    public Problem ReadForPlanning()
    {
        output.RequireUsableTiles();
        if (output.Tiles is { } tiles && new BaseMap(tiles).IsOpenStreetMap)
        {
            context.Observer.OnRemark(
                "OpenStreetMap's tiles need a Referer, which a page opened from disk does not send. "
                + "Put the report on a web server to see them.");
        }

        output.EnsureWritable(PlanFile.EnsureWritable);
        return Read();
    }

    /// <summary>Makes sure that a backtest could be written to each output, and reads what it is run on.</summary>
    public (Problem Problem, History History) ReadForBacktest()
    {
        output.RequireUsableTiles();
        output.EnsureWritable(target =>
        {
            target.RequireExtension("a backtest", ".html", ".json");
            target.EnsureWritable();
        });
        (Problem given, History? history, _) =
            log.Collect(onNote => input.ReadAll(context.Observer, onNote, roads.Addresses));
        return (given, history ?? throw new InputException(
            "--history", "a backtest needs records of past days; give them, as in --history records.csv."));
    }

    /// <summary>Makes sure that the outputs suit the problem, and then puts it on the roads, if any.</summary>
    public Problem AddRoads(Problem problem)
    {
        output.EnsureWritable(target => PlanFile.RequireSuited(target, problem));
        return log.Collect(onNote => roads.WithRoads(problem, replaceMatrices: false, onNote));
    }

    /// <summary>Makes sure that a problem could be written to each output, and reads it onto fresh roads.</summary>
    public Problem ReadForSaving()
    {
        output.EnsureWritable(ProblemFile.EnsureWritable);
        Problem problem = Read();
        return log.Collect(onNote => roads.WithRoads(problem, replaceMatrices: true, onNote));
    }

    /// <summary>The options with the time of the whole job cut to that of the search.</summary>
    public SolveOptions WithTimeLeft(SolveOptions options, Problem problem)
    {
        budget = options.Time is { } limit ? new TimeBudget(limit, Spent) : null;
        return options with { Time = budget?.ForSearch(problem, output) };
    }

    public void WritePlan(CheckedPlan plan, WriteOptions options, OutputTarget target)
    {
        options = options with { Notes = Warnings };
        if (OutputOptions.IsMap(target))
        {
            options = mapOptions ??= options with { Roads = roads.Shapes(plan), Tiles = output.Tiles };
        }

        PlanFile.Write(plan, target, options);
    }

    /// <summary>Writes the plan to every output.</summary>
    public IReadOnlyList<OutputResult> WritePlan(CheckedPlan plan, WriteOptions options) =>
        output.WriteAll(target => WritePlan(plan, options, target));

    /// <summary>Why the job has taken longer than its limit; null if it has not, or has none.</summary>
    public string? DescribeOverrun() => budget?.DescribeOverrun(Spent);

    private Problem Read() => log.Collect(onNote => input.Read(context.Observer, onNote, roads.Addresses));
}
