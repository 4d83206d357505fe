using System.Globalization;

namespace Credence.Formats;

/// <summary>What the benchmark formats have in common: numbered nodes, of which some are depots.</summary>
internal static class BenchmarkNode
{
    /// <summary>Files in the form of LKH-3 write "no window" as 0 to this, for every node.</summary>
    private const double DummyClose = 10_000_000;

    public static string Id(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static Place Place(TextSpan x, TextSpan y) => Credence.Place.Xy(x.Number(), y.Number());

    /// <summary>A load, where 0 is nothing to carry.</summary>
    public static Amount Load(TextSpan amount) => amount.NotNegative() is > 0 and double load ? load : Amount.None;

    /// <summary>A limit, where 0 is none.</summary>
    public static double? Limit(TextSpan limit) => limit.NotNegative() is > 0 and double most ? most : null;

    /// <summary>A window. An end past the limit on numbers, such as the largest 64-bit integer, is no bound.</summary>
    public static TimeWindow Window(TextSpan from, TextSpan to)
    {
        (double opens, double? closes) = (from.NotNegative(), to.AsNumber() > Limits.Number ? null : to.NotNegative());
        return opens > closes ? throw to.Fault($"the window ends at {to}, before it begins at {from}; swap the two.")
            : opens == 0 && closes is null ? default
            : new TimeWindow(opens, closes);
    }

    public static bool AreDummies(TimeWindow[] windows) =>
        windows.All(window => window is { From: 0, To: >= DummyClose } && window == windows[0]);

    /// <summary>The node as a depot. Its service time is dropped, as every published result assumes.</summary>
    public static Depot AsDepot(this Stop node, TextSpan line) =>
        node.Delivery.Equals(Amount.None) && node.Pickup.Equals(Amount.None)
            ? new Depot(node.Id, node.Place) { Window = node.Window }
            : throw line.Fault($"node {node.Id} has a load but is a depot; set it to 0, or choose another depot.");

    /// <summary>Refuses a row that does not carry the next number, so that no row is lost or doubled unseen.</summary>
    public static string Numbered(TextSpan number, int expected) => number.AsNumber() == expected
        ? Id(expected)
        : throw number.Unexpected($"the next number, which is {expected}; look for a missing or repeated row");
}
