using Credence.Bench.Instances;

namespace Credence.Bench.Peers;

/// <summary>What every solver is given alike: a problem's file, a limit in seconds and a seed.</summary>
internal sealed record RunSetup(Instance Instance, double Limit, int Seed)
{
    /// <summary>What remains of the limit.</summary>
    public TimeSpan TimeLeftAfter(TimeSpan spent) => TimeSpan.FromSeconds(Math.Max(0, Limit - spent.TotalSeconds));
}
