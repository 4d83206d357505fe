using System.Collections.Immutable;

namespace Credence;

/// <summary>Which past days to plan again, and how.</summary>
public sealed record BacktestOptions
{
    /// <summary>The promises to test, each above 0 and under 1; 0.8, 0.9 and 0.95 unless given.</summary>
    public IReadOnlyList<double> ServiceLevels { get; init => field = Ordered(value); } = [0.8, 0.9, 0.95];

    /// <summary>The first date to plan; null for the later half of the dates, up to 60 plans.</summary>
    public DateOnly? From { get; init; }

    /// <summary>Whether the visits of each week, from Monday, make one plan, and not those of each day.</summary>
    public bool ByWeek { get; init; }

    /// <summary>Leaves a stop out of a plan if it had fewer records than this by then; 0 unless given.</summary>
    public int MinRecords { get; init => field = (int)Require.NotNegative(value, "minRecords"); }

    /// <summary>Leaves a stop out of a plan if a load of it had a higher mean by then; null for no limit.</summary>
    public double? MaxMean { get; init => field = Require.NotNegative(value, "maxMean"); }

    /// <summary>The steps of each search; null for 40 a stop, from 1,000 to 20,000.</summary>
    public long? Iterations { get; init => field = (long?)Require.NotNegative((double?)value, "iterations"); }

    /// <summary>Fixes the searches' random choices; 1 unless given.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many days are planned at once; one for each core unless given. It alters no figure.</summary>
    public int Threads { get; init => field = (int)Require.Between(value, 1, 1024, "threads"); } =
        Environment.ProcessorCount;

    private static ImmutableArray<double> Ordered(IEnumerable<double> levels)
    {
        ArgumentNullException.ThrowIfNull(levels);
        ImmutableArray<double> ordered =
            [.. levels.Select(level => Require.ServiceLevel(level) ?? 0).Distinct().Order()];
        return ordered.IsEmpty
            ? throw new InputException("serviceLevels", "the list is empty; give one level at least, such as 0.95.")
            : ordered;
    }
}
