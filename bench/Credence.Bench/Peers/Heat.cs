using Credence.Bench.Gaps;

namespace Credence.Bench.Peers;

/// <summary>What every solver is given alike: a problem's file, a limit in seconds and a seed.</summary>
internal sealed record Heat(Instance Instance, double Limit, int Seed)
{
    /// <summary>What remains of the limit.</summary>
    public TimeSpan After(TimeSpan spent) => TimeSpan.FromSeconds(Math.Max(0, Limit - spent.TotalSeconds));
}
