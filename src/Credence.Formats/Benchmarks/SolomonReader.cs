namespace Credence.Formats;

/// <summary>Reads the format of Solomon (1987): a name, the fleet, then the depot and the customers.</summary>
internal static class SolomonReader
{
    private static readonly string[] Columns = ["number", "x", "y", "demand", "ready time", "due date", "service time"];
    private static readonly string[] Headings = ["VEHICLE", "NUMBER", "CUSTOMER", "CUST"];

    public static bool IdentifiesFormat(TextSpan line) =>
        line.Bytes.Length < 200 && line.Keyword() is string text
        && (text == "VEHICLE" || (text.StartsWith("CUST", StringComparison.Ordinal) && text.Contains("XCOORD")));

    public static Problem Read(SourceText source)
    {
        TruncationCheck.RequireFullWidth(source);
        TextSpan first = source.Whole.Lines().First();
        string? name = IsHeading(first) ? null : first.ToString();
        IEnumerable<TextSpan> rows = source.Whole.Lines().Skip(1).Where(line => !IsHeading(line));
        int count = rows.Count() - 2;
        ProblemValidation.RequireCount(Math.Max(0, count), 0, Limits.Stops, "customers");
        if (count < 1)
        {
            throw source.Whole.Lines().Last().Fault(
                "the file ends before its first customer; check that it is not cut off.");
        }

        TextSpan[] fleet = rows.First().Columns("number of vehicles", "capacity");
        VehicleType vehicle = Defaults.Vehicle with
        {
            Count = fleet[0].Integer("a number of vehicles", 1),
            Capacity = fleet[1].NotNegative(),
        };
        TextSpan depotRow = rows.ElementAt(1);
        int firstNumber = depotRow.Columns(Columns)[0].Integer("the depot's number", 0, 1);
        Stop[] nodes = [.. rows.Skip(1).Select((row, index) => ReadNode(row, firstNumber + index))];
        return new Problem([nodes[0].AsDepot(depotRow)], [vehicle], nodes[1..]) { Name = name };
    }

    private static bool IsHeading(TextSpan line) =>
        line.StartsWithLetter && Headings.Contains(line.Words().First().Keyword())
        && !line.Bytes.ContainsAnyInRange((byte)'0', (byte)'9');

    private static Stop ReadNode(TextSpan row, int number)
    {
        TextSpan[] cells = row.Columns(Columns);
        return new Stop(BenchmarkNode.Numbered(cells[0], number), BenchmarkNode.Place(cells[1], cells[2]))
        {
            Delivery = BenchmarkNode.Load(cells[3]),
            Window = BenchmarkNode.Window(cells[4], cells[5]),
            Service = cells[6].NotNegative(),
        };
    }
}
