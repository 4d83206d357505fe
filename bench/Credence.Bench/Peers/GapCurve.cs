namespace Credence.Bench.Peers;

/// <summary>A solver's mean gap in percent at each limit; null where a run gave no valid, complete plan.</summary>
internal sealed record GapCurve(string Solver, double?[] Gaps);
