namespace Credence.Formats.Tests;

public class MatrixTests : SheetTest
{
    [Fact]
    public void Cells_run_from_row_to_column_in_any_order_of_labels()
    {
        Travel travel = With(
            "metres,b,a,Depot\nDepot,-,1500,\na,800/900/1000,0,1600\nb,0,950,2000",
            "s;A;B;DEPOT\na;0;60;90\nb;120;0;180\nDepot;30;-;0").Travel;

        Assert.Equal(["Depot", "a", "b"], travel.Locations);
        Assert.Equal(
            "[<0>, <1.5>, null, <1.6>, <0>, <[0.8, 0.9, 1]>, <2>, <0.95>, <0>]", Describe.Value(travel.Distance));
        Assert.Equal("[<0>, <0.5>, null, <1.5>, <0>, <1>, <3>, <2>, <0>]", Describe.Value(travel.Duration));
    }

    [Fact]
    public void Half_a_matrix_holds_both_ways() =>
        Assert.Equal(4, With(",depot,a,b\ndepot,0,,\na,3,0,\nb,5,4,0").Travel.Distance[1, 2]);

    [Fact]
    public void The_upper_half_of_a_second_matrix_may_be_in_another_order() => Assert.Equal(
        "[<0>, <6>, <5>, <6>, <0>, null, <5>, null, <0>]",
        Describe.Value(
            With(",depot,a,b\ndepot,0\na,3,0\nb,5,4,0", ",b,depot,a\nb,,5,-\ndepot,,,6\na").Travel.Duration));

    [Theory]
    [InlineData("utf-8", "", 0)]
    [InlineData("utf-8", "\uFEFFsep=;\r\n", 0)]
    [InlineData("utf-16", "\uFEFF", 0)]
    [InlineData("latin1", "From our maps\n", 1)]
    public void A_file_too_large_to_hold_is_read_alike(string encoding, string start, int warnings)
    {
        string[] labels = ["depot", .. Enumerable.Range(1, 399).Select(place => $"Süd {place}")];

        // Only the last cell shows that the comma is decimal.
        string matrix = $"{start}km;{string.Join(';', labels)}\n" + string.Join('\n', labels.Select(
            (label, from) => $"{label};{string.Join(';', labels.Select((_, to) => $"{from + 1},{to:000}"))}")) + "5";
        byte[] content = System.Text.Encoding.GetEncoding(encoding).GetBytes(matrix);

        Travel travel = Parse("id\nSüd 7", new() { Sheets = new() { DistancesPath = Folder.Add("m.csv", content) } })
            .Travel;

        Assert.InRange(content.Length, 1 << 20, 1 << 22);
        Assert.Equal(labels, travel.Locations);
        Assert.Equal([1.002, 400.007], new[] { travel.Distance[0, 2], travel.Distance[399, 7] });
        Assert.Equal(warnings, Warnings.Length);
    }

    [Fact]
    public void Rows_that_repeat_an_id_share_its_label() =>
        Assert.Equal("a", With(",depot,a\ndepot,0,1\na,1,0", orders: "id\na\na").Stops[1].Place.Location);

    [Theory]
    [InlineData(",depot,a\ndepot,0,1\na,1,0", "row 3, column A \"id\": \"b\" is not a label")]
    [InlineData(",depot,a,b\ndepot,0,1,\na,1,0,2\nb,2,2,0", "row 2, column D \"b\": it is empty")]
    [InlineData(",depot,a,b\ndepot,0,1,2\na,1,0,2", "\"b\" must label both a row and a column")]
    [InlineData("from,to,km\na,b,1\na,depot,2", "empty or repeated; give a square table")]
    public void A_bad_matrix_is_refused(string matrix, string words) => AssertFault(() => With(matrix), words);

    private Problem With(string distances, string durations = null, string orders = "id\na\nb") => Parse(orders, new()
    {
        Sheets = new()
        {
            DistancesPath = Save("first.csv", distances),
            DurationsPath = durations is null ? null : Save("second.csv", durations),
        },
    });
}
