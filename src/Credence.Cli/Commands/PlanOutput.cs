using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary>How every command whose result is a plan ends.</summary>
internal static class PlanOutput
{
    public const string Description = "Write the plan to a .json or .sol file; may be repeated";

    /// <summary>Finds out before the work, not after it, that its result would have nowhere to go.</summary>
    /// <exception cref="InputException">A file cannot be written, or its format is unknown.</exception>
    public static void EnsureWritable(Outputs outputs, Problem problem)
    {
        foreach (string path in outputs.Files)
        {
            PlanFile.EnsureWritable(path, problem);
        }
    }

    public static ExitCode Deliver(CheckedPlan plan, Outputs outputs, Session session, Action<Page> summarise)
    {
        ExitCode delivery = outputs.Deliver(
            session, path => PlanFile.Write(plan, path), stream => PlanFile.Write(plan, stream), summarise);
        return delivery == ExitCode.Done && !(plan.IsValid && plan.IsComplete) ? ExitCode.PlanFallsShort : delivery;
    }
}
