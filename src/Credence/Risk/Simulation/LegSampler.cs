using System.Numerics;
using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>Draws how long a leg is and how long it takes, in every run.</summary>
internal sealed class LegSampler(ScenarioSampler scenarios)
{
    public const int Arrays = 5;

    private readonly Samples distanceDraws = new(scenarios.Runs);
    private readonly Samples timeDraws = new(scenarios.Runs);
    private readonly Samples spreadDraws = new(scenarios.Runs);
    private readonly Samples accessDraws = new(scenarios.Runs);
    private readonly Samples minutes = new(scenarios.Runs);

    /// <summary>The result lasts until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (SampleView Distance, SampleView Minutes) Draw(RandomLeg leg)
    {
        SampleView distance = scenarios.Draw(leg.Distance, distanceDraws);
        SampleView time = leg.Time == leg.Distance ? distance : scenarios.Draw(leg.Time, timeDraws);
        SampleView spread = scenarios.Draw(leg.Spread, spreadDraws);
        SampleView access = scenarios.Draw(leg.Access, accessDraws);
        bool isExact = leg.Time.IsExact && leg.Spread.IsExact && leg.Access.IsExact;
        Span<Vector<double>> blocks = isExact ? minutes.Blocks.AsSpan(0, 1) : minutes.Blocks;
        Vector<double> pace = new(leg.Pace);
        for (int block = 0; block < blocks.Length; block++)
        {
            blocks[block] = (time[block] * pace * spread[block]) + access[block];
        }

        return (distance, isExact ? SampleView.Always(blocks[0][0], minutes) : minutes);
    }
}
