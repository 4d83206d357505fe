using Credence.Formats.Sheets;

namespace Credence.Formats.Tests;

/// <summary>Keeps the columns in step with the manual and with the problem file.</summary>
public class ColumnManualTests
{
    private static readonly string Manual = File.ReadAllText(Repository.PathOf("docs", "spreadsheets.md"));

    [Fact]
    public void The_manual_lists_each_column_with_its_meaning()
    {
        Assert.Equal(Lines(TableKind.Orders.Fields), Listed("Orders"));
        Assert.Equal(Lines(TableKind.Fleet.Fields), Listed("Fleet"));

        // The columns of a place are listed once, under the orders.
        Assert.Equal(
            Lines(TableKind.Depots.Fields.Where(
                field => field.Content is Content.Time or Content.YesOrNo
                    || !TableKind.Orders.Fields.Contains(field))),
            Listed("Depots"));
    }

    [Fact]
    public void The_manual_states_the_limits() => Assert.Contains(
        $"over {WorkbookReader.MostMegabytes} MB unpacked, or a sheet whose values span over "
        + $"{WorkbookPart.MostCells / 1_000_000} million cells",
        Manual);

    [Fact]
    public void Every_key_of_the_problem_file_is_the_header_of_its_own_column()
    {
        // Details are the columns that have no meaning to us.
        AssertColumns(ProblemKeys.Stop.Keys.Except(["details"]), TableKind.Orders);
        AssertColumns(ProblemKeys.Depot.Keys, TableKind.Depots);
        AssertColumns(ProblemKeys.Vehicle.Keys, TableKind.Fleet);
    }

    private static void AssertColumns(IEnumerable<string> keys, TableKind kind) => Assert.All(
        keys, key => Assert.Equal(key, HeaderParser.Parse(key, kind)?.Field.Key.Replace(" ", ""), ignoreCase: true));

    private static IEnumerable<string> Lines(IEnumerable<Field> fields) =>
        fields.Select(field => $"| `{field.Key}` | {field.Description} |").Order(StringComparer.Ordinal);

    private static IEnumerable<string> Listed(string heading) => Manual.Split($"### {heading}\n")[1].Split("##")[0]
        .Split('\n').Where(line => line.StartsWith("| `", StringComparison.Ordinal)).Order(StringComparer.Ordinal);
}
