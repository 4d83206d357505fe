namespace Credence.Planning;

/// <summary>Shares out a job's time limit, which runs from its start to the last of its outputs.</summary>
/// <remarks>Waiting for a road server comes on top, so that a slow one does not make the plan worse.</remarks>
/// <param name="limit">The time of the whole job.</param>
/// <param name="spent">How much of it had gone when the search began.</param>
internal sealed class TimeBudget(TimeSpan limit, TimeSpan spent)
{
    private const double ShareOverrunUnnoticed = 0.05;

    private static readonly TimeSpan OverrunUnnoticed = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan ToPrintAndExit = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan ToWriteOneVisit = TimeSpan.FromMicroseconds(4);
    private static readonly TimeSpan ToSimulateOneVisit = TimeSpan.FromMicroseconds(8);

    /// <summary>What a table, a report or a map takes beyond a plan file.</summary>
    private static readonly TimeSpan ToStartTable = TimeSpan.FromMilliseconds(60);
    private static readonly TimeSpan ToFormatOneRow = TimeSpan.FromMicroseconds(6);

    /// <summary>What is left for the solver after the time spent so far and a reserve for the output.</summary>
    public TimeSpan ForSearch(Problem problem, OutputOptions output)
    {
        // The summary of a huge plan is short, but each copy of the plan grows with its stops and their loads.
        double visits = (output.Targets.Count + (output.Json ? 1 : 0)) * problem.Stops.Count;
        int tables = output.Targets.Count(OutputOptions.IsForPeople);
        bool simulates = problem.HasEstimates && (!output.Json || output.ShowsRisk);
        TimeSpan reserve = ToPrintAndExit
            + (ToWriteOneVisit * visits * (1 + (problem.Dimensions.Count / 10.0)))
            + ((ToStartTable + (ToFormatOneRow * problem.Stops.Count)) * tables)
            + (ToSimulateOneVisit * (simulates ? problem.Stops.Count : 0));
        return limit > spent + reserve ? limit - spent - reserve : TimeSpan.Zero;
    }

    /// <summary>A remark for a job that has taken this long in all; null unless it is well over.</summary>
    public string? DescribeOverrun(TimeSpan total) =>
        total - limit <= OverrunUnnoticed || total - limit <= limit * ShareOverrunUnnoticed
            ? null
            : $"This took {NumberFormat.Seconds(total)}, over the time limit of {NumberFormat.Seconds(limit)}. "
                + $"Reading ({NumberFormat.Seconds(spent)}), a first complete plan and writing are never cut short; "
                + "a longer --time leaves more for improving the plan.";
}
