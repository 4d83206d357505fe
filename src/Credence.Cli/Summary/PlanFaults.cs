using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>What a plan leaves out, and what it breaks.</summary>
internal static class PlanFaults
{
    private const int MostListed = 20;

    /// <summary>The stops left out, in groups by what the planner can do about them.</summary>
    public static void WriteLeftOut(TextBuilder text, CheckedPlan plan)
    {
        foreach (IGrouping<(int Order, string Title, TextStyle Style), UnassignedStop> group in
            plan.Unassigned.GroupBy(GroupOf).OrderBy(group => group.Key.Order))
        {
            UnassignedStop[] entries = [.. group];
            text.Heading($"{NumberFormat.Count(entries.Length, "stop")} {group.Key.Title}", group.Key.Style);
            WriteEach(text, entries, entry => $"\"{entry.Stop.Id}\" {entry.Message}");
        }
    }

    public static void WriteViolations(TextBuilder text, CheckedPlan plan, Plan given)
    {
        if (!plan.IsValid)
        {
            text.Heading(NumberFormat.Count(plan.Violations.Count, "violation"), TextStyle.Alert);
            WriteEach(text, plan.Violations, violation =>
            {
                Route route = given.Routes[violation.Route];
                return $"{Display.Route($"{route.Vehicle} {route.Unit}", route.Period)}: {violation.Message}";
            });
        }
    }

    private static (int Order, string Title, TextStyle Style) GroupOf(UnassignedStop entry) => entry switch
    {
        { Stop.SkipPenalty: not null } => (3, "left out, optional", TextStyle.Heading),
        { IsImpossible: true } => (0, "left out, impossible for any vehicle", TextStyle.Alert),
        { Reason: UnassignedReason.FleetFull } => (1, "left out because the fleet is full", TextStyle.Alert),
        _ => (2, "left out of this plan", TextStyle.Alert),
    };

    private static void WriteEach<T>(TextBuilder text, IReadOnlyList<T> items, Func<T, string> describe) =>
        text.Shorten(items, MostListed, shown =>
        {
            foreach (T item in shown)
            {
                text.Paragraph($"- {describe(item)}.");
            }
        });
}
