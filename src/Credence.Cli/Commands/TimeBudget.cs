namespace Credence.Cli.Commands;

/// <summary>Shares out <c>--time</c>, which runs from the start of the process to its end.</summary>
/// <remarks>Waiting for a road server comes on top, so that a slow one does not make the plan worse.</remarks>
internal static class TimeBudget
{
    private static readonly TimeSpan ToPrintAndExit = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan ToWriteOneVisit = TimeSpan.FromMicroseconds(4);
    private static readonly TimeSpan ToSimulateOneVisit = TimeSpan.FromMicroseconds(8);
    private static readonly TimeSpan ToStartWorkbook = TimeSpan.FromMilliseconds(600);
    private static readonly TimeSpan ToWriteOneWorkbookRow = TimeSpan.FromMicroseconds(250);

    /// <summary>The options with the time of the whole command cut to that of the search.</summary>
    public static SolveOptions Apply(SolveOptions options, TimeSpan spent, Problem problem, Outputs outputs) =>
        options with { Time = options.Time is { } whole ? ForSearch(whole, spent, problem, outputs) : null };

    /// <summary>What is left for the solver after the time spent so far and a reserve for the output.</summary>
    public static TimeSpan ForSearch(TimeSpan allowed, TimeSpan spent, Problem problem, Outputs outputs)
    {
        // The summary of a huge plan is short, but each copy of the plan grows with its stops and their loads.
        double visits = (outputs.Files.Count + (outputs.Json ? 1 : 0)) * problem.Stops.Count;
        int workbooks = outputs.Files.Count(path => Outputs.IsAny(path, ".xlsx"));
        bool simulates = problem.HasEstimates && (!outputs.Json || outputs.ShowRisk);
        TimeSpan reserve = ToPrintAndExit
            + (ToWriteOneVisit * visits * (1 + (problem.Dimensions.Count / 10.0)))
            + ((ToStartWorkbook + (ToWriteOneWorkbookRow * problem.Stops.Count)) * workbooks)
            + (ToSimulateOneVisit * (simulates ? problem.Stops.Count : 0));
        return allowed > spent + reserve ? allowed - spent - reserve : TimeSpan.Zero;
    }
}
