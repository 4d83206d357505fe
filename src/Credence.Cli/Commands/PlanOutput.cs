using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary>How every command whose result is a plan ends.</summary>
internal static class PlanOutput
{
    public const string Description = "Write the plan to a .json or .sol file; may be repeated";

    public static ExitCode Deliver(CheckedPlan plan, Outputs outputs, Session session, Action<Page> summarise)
    {
        ExitCode delivery = outputs.Deliver(
            session, path => PlanFile.Write(plan, path), stream => PlanFile.Write(plan, stream), summarise);
        return delivery == ExitCode.Done && !(plan.IsValid && plan.IsComplete) ? ExitCode.PlanFallsShort : delivery;
    }
}
