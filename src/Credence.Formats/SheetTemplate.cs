using ClosedXML.Excel;
using Credence.Formats.Sheets;

namespace Credence.Formats;

/// <summary>Writes a workbook to fill in: sheets for orders, depots and the fleet, and a guide.</summary>
public static class SheetTemplate
{
    private const int NarrowestColumn = 11;

    private static readonly object?[][] Orders =
    [
        ["id", "Address", "lat", "lon", "delivery low", "delivery", "delivery high", "pickup", "service", "from", "to"],
        ["Example bakery", "Mill Lane 4", 48.2215, 11.5562, 40, 45, 60, null, 10, Time(7), Time(9.5)],
        ["Example school", "Park Road 12", 48.1831, 11.6245, null, 120, null, 15, 15, Time(8), Time(12)],
        ["Example hotel", "Lake Street 1", 48.2473, 11.6418, 80, 100, 150, null, 10, null, null],
    ];

    private static readonly object?[][] Depots =
    [
        ["id", "lat", "lon", "from", "to"],
        ["Example depot", 48.2, 11.6, Time(6), Time(18)],
    ];

    private static readonly object?[][] Fleet =
    [
        ["id", "count", "capacity", "from", "to", "start", "fixed cost", "distance cost"],
        ["Example van", 2, 700, Time(6.5), Time(15), null, 0, 1],
    ];

    private static readonly string[] Advice =
    [
        "Replace the example rows with your own, save, and run: credence solve FILE.xlsx",
        "An order needs only lat and lon. Delete the columns that you do not need, and add any from the list below.",
        "Other columns of the orders, such as an address or a phone number, are carried through to the results.",
        "Loads, service and access may be estimates: add columns such as \"service low\" and \"service high\".",
        "A header may name a unit, as in \"delivery (kg)\". Several such columns are several limits.",
    ];

    /// <summary>Writes the template to an .xlsx file. An existing file is refused, as it may be filled in.</summary>
    /// <exception cref="InputException">The file is not .xlsx, exists, or cannot be written.</exception>
    /// <exception cref="IOException">The system failed, as on a full disk.</exception>
    public static void Write(string path)
    {
        OutputFile.ExtensionOf(path, "a template", ".xlsx");
        if (File.Exists(path))
        {
            throw new InputException(path, "it exists, and may hold your orders; use another name, or delete it.");
        }

        OutputFile.Write(path, Write);
    }

    private static void Write(Stream stream)
    {
        using XLWorkbook book = new();
        AddTable(book.AddWorksheet("Orders"), Orders);
        AddTable(book.AddWorksheet("Depots"), Depots);
        AddTable(book.AddWorksheet("Fleet"), Fleet);
        AddGuide(book.AddWorksheet("Guide"));

        // The library needs a stream that it can also read and seek.
        using MemoryStream packed = new();
        book.SaveAs(packed);
        packed.WriteTo(stream);
    }

    private static TimeSpan Time(double hours) => TimeSpan.FromHours(hours);

    private static void AddTable(IXLWorksheet sheet, object?[][] rows)
    {
        Fill(sheet, 1, rows);
        sheet.SheetView.FreezeRows(1);
        foreach ((int index, object? header) in rows[0].Index())
        {
            // A header stands above its values, and numbers keep to the right.
            sheet.Cell(1, index + 1).Style.Alignment.Horizontal = header is "id" or "Address" or "start"
                ? XLAlignmentHorizontalValues.Left
                : XLAlignmentHorizontalValues.Right;

            // As text, an id keeps its leading zeros.
            sheet.Column(index + 1).Style.NumberFormat.Format =
                header switch { "id" => "@", "from" or "to" => "[h]:mm", _ => "General" };
        }
    }

    private static void AddGuide(IXLWorksheet sheet)
    {
        sheet.Cell(1, 1).InsertData(Advice);
        Fill(sheet, Advice.Length + 2,
        [
            ["Sheet", "Column", "Meaning"],
            .. from kind in TableKind.All
               from field in kind.Fields
               select new object[] { kind.Name, field.Key, field.Description },
        ]);
    }

    private static void Fill(IXLWorksheet sheet, int firstRow, object?[][] rows)
    {
        sheet.Cell(firstRow, 1).InsertData(rows);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(pagesWide: 1, pagesTall: 0);
        IXLStyle header = sheet.Range(firstRow, 1, firstRow, rows[0].Length).Style;
        header.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(XLColor.FromHtml("#1F3A5F"));
        for (int column = 0; column < rows[0].Length; column++)
        {
            sheet.Column(column + 1).Width = Math.Max(NarrowestColumn, rows.Max(row => $"{row[column]}".Length) + 3);
        }
    }
}
