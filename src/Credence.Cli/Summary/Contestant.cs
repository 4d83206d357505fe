namespace Credence.Cli.Summary;

/// <summary>One method in a comparison: its plan, or why it could not take the problem.</summary>
internal sealed record Contestant(string Method, CheckedPlan? Plan, string? Refusal)
{
    public static Contestant Of(string method, Func<CheckedPlan> solve)
    {
        try
        {
            return new Contestant(method, solve(), null);
        }
        catch (InputException refusal)
        {
            // The remedy is to use another method, which the comparison does anyway.
            return new Contestant(method, null, refusal.Reason.Split(';')[0]);
        }
    }
}
