using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>What a plan leaves out, and what it breaks.</summary>
internal static class Shortfalls
{
    private const int MostListed = 20;

    /// <summary>The stops left out, in groups by what the planner can do about them.</summary>
    public static void WriteLeftOut(Page page, CheckedPlan plan)
    {
        foreach (IGrouping<(int Order, string Title, Tone Tone), UnassignedStop> group in
            plan.Unassigned.GroupBy(GroupOf).OrderBy(group => group.Key.Order))
        {
            UnassignedStop[] entries = [.. group];
            page.Heading($"{Figure.Count(entries.Length, "stop")} {group.Key.Title}", group.Key.Tone);
            WriteEach(page, entries, entry => $"\"{entry.Stop.Id}\" {entry.Message}");
        }
    }

    public static void WriteViolations(Page page, CheckedPlan plan, Plan given)
    {
        if (!plan.IsValid)
        {
            page.Heading(Figure.Count(plan.Violations.Count, "violation"), Tone.Bad);
            WriteEach(page, plan.Violations, violation =>
            {
                Route route = given.Routes[violation.Route];
                return $"{Display.Route($"{route.Vehicle} {route.Unit}", route.Period)}: {violation.Message}";
            });
        }
    }

    private static (int Order, string Title, Tone Tone) GroupOf(UnassignedStop entry) => entry switch
    {
        { Stop.SkipPenalty: not null } => (3, "left out, optional", Tone.Heading),
        { IsImpossible: true } => (0, "left out, impossible for any vehicle", Tone.Bad),
        { Reason: UnassignedReason.FleetFull } => (1, "left out because the fleet is full", Tone.Bad),
        _ => (2, "left out of this plan", Tone.Bad),
    };

    private static void WriteEach<T>(Page page, IReadOnlyList<T> items, Func<T, string> describe) =>
        page.Shorten(items, MostListed, shown =>
        {
            foreach (T item in shown)
            {
                page.Paragraph($"- {describe(item)}.");
            }
        });
}
