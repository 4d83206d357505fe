using System.CommandLine;
using System.Globalization;

namespace Credence.Cli.Flags;

/// <summary>Which promises to test, and on which past days.</summary>
internal sealed class BacktestFlags : IFlagGroup
{
    private readonly RunFlags run = new();

    private readonly Option<LevelList?> levels = Flag.Of(
        "--service-level",
        "list",
        "The promises to test [default: 0.8,0.9,0.95]",
        "give probabilities above 0 and under 1 with commas between them, such as 0.9,0.95",
        text => LevelList.Parse(text) is { } list && !list.Values.Contains(1) ? list : (LevelList?)null);

    private readonly Option<DateOnly?> from = Flag.Of(
        "--from",
        "date",
        "The first date to plan [default: the later half, up to 60 plans]",
        "give a date like 2026-03-17",
        text => DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, default, out DateOnly date)
            ? date
            : (DateOnly?)null);

    private readonly Option<Step?> every = Flag.Choice<Step>("--every", "step", "What makes one plan");

    private readonly Option<long?> minRecords =
        Flag.Whole("--min-records", "Plan only stops that had this many records by then", 0, int.MaxValue);

    private readonly Option<double?> maxMean = Flag.Number(
        "--max-mean",
        "load",
        "Plan only stops whose mean load by then was at most this",
        load => load >= 0 && load <= Limits.Number,
        "give a load of 0 or more");

    private readonly Option<long?> iterations =
        Flag.Whole("--iterations", "Steps for each plan [default: 40 a stop]", 0, (long)Limits.Number);

    private enum Step
    {
        Day,
        Week,
    }

    public IEnumerable<Option> Options => [levels, from, every, minRecords, maxMean, iterations, .. run.Options];

    public BacktestOptions Read(ParseResult parsed) => new()
    {
        ServiceLevels = parsed.GetValue(levels)?.Values ?? new BacktestOptions().ServiceLevels,
        From = parsed.GetValue(from),
        ByWeek = parsed.GetValue(every) == Step.Week,
        MinRecords = (int)(parsed.GetValue(minRecords) ?? 0),
        MaxMean = parsed.GetValue(maxMean),
        Iterations = parsed.GetValue(iterations),
        Seed = run.Seed(parsed),
        Threads = run.Threads(parsed),
    };
}
