namespace Credence.Crisp;

/// <summary>When a stop would like service to begin, and what each minute outside that costs.</summary>
internal readonly record struct SoftWindow(double Opens, double Closes, double EarlyRate, double LateRate)
{
    public double Penalty(double begin) =>
        begin < Opens ? EarlyRate * (Opens - begin) : begin > Closes ? LateRate * (begin - Closes) : 0;
}
