using System.IO.Compression;

namespace Credence.Formats.Tests;

public class OdsTests : SheetTest
{
    private const string Header = "<t:table-row><c>id</c><c>lat</c><c>lon</c><c>kg</c></t:table-row>";
    private const string Place = "<n>48.21</n><n>11.58</n>";

    // LibreOffice saved this file: a hidden sheet comes first, a place is merged down, and row 4 is hidden.
    [Fact]
    public void Cells_are_read_as_they_show()
    {
        Problem problem = Read(Sample("Lists", "orders.ods"));

        Assert.Equal(
            "007: 12.5 kg, 7.5 min, 08:30-12:00, 2026-04-06 | Café  Sol: 0.3 kg, 7.5 min, 22:00-26:00, 2026-04-07"
            + " | Inn: 1.234 kg, 7.5 min, 2026-04-07",
            Brief.Stops(problem));
        Assert.Equal(problem.Stops[0].Place, problem.Stops[1].Place);
        Assert.Equal("back\ndoor", problem.Stops[0].Details["Note"]);
        AssertOne(Warnings, "row 4: hidden");
    }

    [Fact]
    public void Repeated_rows_count_and_empty_ones_cost_nothing()
    {
        string path = Ods(
            $"{Header}<t:table-row t:number-rows-repeated='2'><c>a</c>{Place}<n>5</n></t:table-row>"
            + "<t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/>"
            + "</t:table-row>");

        Assert.Equal("a: 5 kg | a (2): 5 kg", Brief.Stops(Read(path)));
    }

    [Theory]
    [InlineData("<t:table-cell x:value-type='error'><p:p>Err:502</p:p></t:table-cell>", "gives Err:502")]
    [InlineData("<t:table-cell t:formula='of:=2*4'/>", "saved without a result")]
    public void A_formula_without_a_value_is_refused(string cell, string words) => AssertFault(
        () => Read(Ods($"{Header}<t:table-row><c>a</c>{Place}{cell}</t:table-row>")), "row 2, column D", words);

    [Fact]
    public void A_value_repeated_past_the_limit_is_refused() => AssertFault(
        () => Read(Ods(
            "<t:table-row t:number-rows-repeated='1000000'>"
            + "<t:table-cell t:number-columns-repeated='999999' o:value-type='float' o:value='1'/></t:table-row>")),
        "over the limit");

    /// <summary>A workbook of these rows, in which c is a cell of text and n a number.</summary>
    private string Ods(string rows)
    {
        const string Urn = "urn:oasis:names:tc:opendocument:xmlns";
        string cells = rows.Replace("<c>", "<t:table-cell o:value-type='string'><p:p>")
            .Replace("</c>", "</p:p></t:table-cell>")
            .Replace("<n>", "<t:table-cell o:value-type='float' o:value='").Replace("</n>", "'/>");
        using ZipArchive archive = ZipFile.Open(Folder.PathOf("book.ods"), ZipArchiveMode.Create);
        using StreamWriter content = new(archive.CreateEntry("content.xml").Open());
        content.Write(
            $"<o:document-content xmlns:o='{Urn}:office:1.0' xmlns:t='{Urn}:table:1.0' xmlns:p='{Urn}:text:1.0' "
            + "xmlns:x='urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0'><o:body><o:spreadsheet>"
            + $"<t:table t:name='Orders'>{cells}</t:table></o:spreadsheet></o:body></o:document-content>");
        return Folder.PathOf("book.ods");
    }
}
