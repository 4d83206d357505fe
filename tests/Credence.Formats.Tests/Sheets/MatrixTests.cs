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
