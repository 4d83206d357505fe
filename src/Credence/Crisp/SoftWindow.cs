using System.Runtime.CompilerServices;

namespace Credence.Crisp;

/// <summary>When a stop would like service to begin, and what each minute outside that costs.</summary>
internal readonly record struct SoftWindow(double Opens, double Closes, double EarlyRate, double LateRate)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Penalty(double begin) =>
        (EarlyRate * double.MaxNative(0, Opens - begin)) + (LateRate * double.MaxNative(0, begin - Closes));
}
