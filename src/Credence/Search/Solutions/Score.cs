using System.Runtime.CompilerServices;

namespace Credence.Search.Solutions;

/// <summary>The objective, most important part first.</summary>
/// <param name="LeftOut">Required stops on no route.</param>
/// <param name="Routes">The number of routes where it comes before cost, and else 0.</param>
/// <param name="Cost">The cost, with skip penalties.</param>
internal readonly record struct Score(long LeftOut, int Routes, double Cost)
{
    public static Score Worst => new(long.MaxValue, int.MaxValue, double.PositiveInfinity);

    public static Score operator +(Score a, Score b) =>
        new(a.LeftOut + b.LeftOut, a.Routes + b.Routes, a.Cost + b.Cost);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Beats(in Score other) =>
        LeftOut != other.LeftOut ? LeftOut < other.LeftOut
        : Routes != other.Routes ? Routes < other.Routes
        : Cost < other.Cost;
}
